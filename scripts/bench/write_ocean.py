"""Writes 1 GB of NetCDF: four fields of 240 days on a grid of 360 by 720, of which three tenths are land."""
import sys

import netCDF4
import numpy

path, form, change = sys.argv[1:]
latitudes, longitudes = numpy.arange(360) / 2 - 89.75, numpy.arange(720) / 2
noise = numpy.random.default_rng(1).random((360, 720))
land = numpy.add.outer(numpy.sin(latitudes / 20), numpy.cos(longitudes / 25)) > 0.5

with netCDF4.Dataset(path, "w", format=form) as file:
    for name, values in dict(time=numpy.arange(240), lat=latitudes, lon=longitudes).items():
        file.createDimension(name, None if name == "time" else len(values))
        file.createVariable(name, "f8", name)
    fields = [file.createVariable(name, "f4", ("time", "lat", "lon"), fill_value=1e20) for name in ["temp", "salt", "u", "v"]]
    file["time"].units = "days since 2000-01-01"
    file["lat"][:], file["lon"][:] = latitudes, longitudes
    for day in range(240):
        file["time"][day] = day
        for index, field in enumerate(fields):
            values = (10 + index + day / 100 + noise) * (1 + 1e-6 if change == "noise" else 1)
            if change == "region" and index == 0 and day >= 120:
                values[:60] *= 1.01
            field[day] = numpy.where(land, 1e20, values)
