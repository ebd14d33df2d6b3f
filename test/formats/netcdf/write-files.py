"""Writes the files of the tests into a folder, and prints what xarray, netCDF4, cftime and h5py read in them."""
import json
import os
import sys
import warnings

import cftime
import h5py
import netCDF4
import numpy as np
import xarray as xr

warnings.simplefilter("ignore")
os.chdir(sys.argv[1])
random = np.random.default_rng(1)
FIELD = random.normal(280, 20, (5, 3, 7))
LAND = random.random(FIELD.shape) < 0.2
FORMATS = ["NETCDF3_CLASSIC", "NETCDF3_64BIT_OFFSET", "NETCDF3_64BIT_DATA", "NETCDF4_CLASSIC", "NETCDF4"]
CALENDARS = ["standard", "proleptic_gregorian", "julian", "noleap", "all_leap", "360_day"]


def add(group, name, kind, dimensions, stored=None, storage={}, **attributes):
    variable = group.createVariable(name, kind, dimensions, fill_value=attributes.pop("_FillValue", None), **storage)
    variable.setncatts(attributes)
    variable.set_auto_maskandscale(False)
    if stored is not None:
        variable[tuple(slice(length) for length in np.shape(stored)) or ...] = stored


def characters(texts):
    return np.array([text.encode() for text in texts], "S7").view("S1").reshape(-1, 7)


def write_model(path, form, wide=False):
    with netCDF4.Dataset(path, "w", format=form) as file:
        file.history = f"written as {form}"
        file.time_step = 0.25
        for name, length in dict(time=None, y=3, x=7, ends=2, width=7, station=2).items():
            file.createDimension(name, length)
        grid = ("time", "y", "x")
        chunked = dict(zlib=True, fletcher32=True, chunksizes=(2, 2, 3)) if "4" == form[6] else {}
        packed = np.where(LAND, -999, (FIELD - 280) * 100).astype("i2")
        add(file, "time", "f8", "time", np.arange(5) / 4, units="days since 2000-02-28 18:00", bounds="spans")
        add(file, "spans", "f8", ("time", "ends"), np.arange(10).reshape(5, 2))
        add(file, "y", "f4", "y", [-10.5, 0, 10.5], units="degrees_north")
        add(file, "station", "S1", ("station", "width"), characters(["Tromsø", "Oslo"]))
        add(file, "masked", "f4", grid, np.where(LAND, 1e20, FIELD), chunked, _FillValue=1e20, units="K")
        add(file, "masked_by_nan", "f8", grid, np.where(LAND, np.nan, FIELD), _FillValue=np.nan)
        add(file, "missing", "i4", "x", [1, -1, 3, -2, 5, 6, 7], missing_value=np.array([-1, -2], "i4"))
        add(file, "packed", "i2", grid, packed, chunked, _FillValue=-999, scale_factor=0.01, add_offset=280.0)
        add(file, "packed_single", "i2", grid, packed, scale_factor=np.float32(0.01), add_offset=np.float32(280))
        add(file, "unsigned", "i1", ("time", "y"), np.arange(-7, 8).reshape(5, 3), _Unsigned="true", _FillValue=-1)
        add(file, "bytes", "i1", "time", [-128, -1, 0, 1, 127])
        add(file, "flags", "S1", "time", np.array(list("abcde"), "S1"))
        add(file, "unfinished", "f4", "time", [1.5, 2.5])
        add(file, "unwritten", "i2", "y")
        add(file, "scalar", "f8", (), 0.1, units="m")
        if wide:
            add(file, "i8", "i8", "y", np.array([-(2**63), 2**53 + 1, 5]))
            add(file, "u8", "u8", "y", np.array([2**64 - 1, 7, 0], "u8"), _FillValue=7)
            add(file, "u4", "u4", "y", np.array([2**32 - 2, 1, 0], "u4"))


def write_groups(path):
    with netCDF4.Dataset(path, "w") as file:
        file.createDimension("step", 2)
        add(file, "step", "i4", "step", [6, 12], units="hours since 1990-01-01")
        deep = file.createGroup("ocean").createGroup("deep")
        deep.createDimension("z", 3)
        add(deep, "salt", ">f8", ("z", "step"), np.arange(6).reshape(3, 2) / 7, dict(endian="big"))
        add(deep, "z", "f4", "step", [1, 2])
        add(deep, "names", str, "z", np.array(["a", "", "größer"], object))


def write_times(path):
    with netCDF4.Dataset(path, "w") as file:
        file.createDimension("n", 300)
        for calendar in CALENDARS:
            days = random.integers(-200_000, 200_000, 300) + random.integers(0, 8, 300) / 8
            days[:40] = np.arange(-6310, -6270)  # Around the reform of 1582.
            add(file, calendar, "f8", "n", days, units="days since 1600-1-1", calendar=calendar)
        add(file, "zone", "i4", "n", np.arange(300), units="minutes since 1992-10-08T15:15:42.5 -06:00")
        add(file, "months", "i4", "n", np.arange(300), units="months since 2000-01-01", calendar="360_day")


def write_plain(path):
    with h5py.File(path, "w", userblock_size=512) as file:
        file.attrs.update(title="a run", energy=1.5)
        file["run/time"] = [0.0, 0.5]
        file["run/counts"] = np.array([65535, 1], "u2")
        file.create_dataset("run/field", data=FIELD[:2], compression="gzip", shuffle=True, chunks=(1, 2, 4))
        file.create_dataset("szip", data=np.arange(64, dtype="i4"), compression="szip")
        file["big_endian"] = np.array([1, -2, 3], ">i4")
        file["texts"] = np.array([b"ab", b"c"])
        file["title"] = "Tromsø"
        file["switches"] = [True, False]
        file["empty"] = np.zeros((0, 3))
        kinds = [("t", "f8"), ("id", "i2"), ("name", h5py.string_dtype()), ("at", "f4", (2,))]
        file["rows"] = np.array([(0.5, -1, "a", (1, 2)), (1.5, 2, "bc", (3, 4))], kinds)
        file["swapped"] = np.array([(1.5, 2)], [("a", ">f8"), ("b", ">i4")])
        file["mixed"] = np.array([(1.5, 2, b"x")], [("a", ">f8"), ("b", "<i4"), ("c", "S2")])
        file["half"] = np.ones(2, "f2")
        file.create_dataset("ragged", (2,), h5py.vlen_dtype("i4"))
        file["elsewhere"] = h5py.ExternalLink("groups.nc", "/step")
        file["outside"] = h5py.ExternalLink("groups.nc", "/ocean")
        file["lost"] = h5py.ExternalLink("absent.h5", "/x")
        file["nowhere"] = h5py.SoftLink("/nothing")
        file["run/loop"] = file["run"]
        layout = h5py.VirtualLayout((2,), "f8")
        layout[:] = h5py.VirtualSource("absent.h5", "x", (2,))
        file.create_virtual_dataset("virtual", layout)


def write_faulty():
    with h5py.File("lzf.h5", "w") as file:
        file.create_dataset("x", data=np.zeros(1000), compression="lzf")
    with h5py.File("vast.h5", "w") as file:
        file.create_dataset("x", (10**6, 10**6), "f8", chunks=(10, 10))
    with h5py.File("clash.h5", "w") as file:
        file["a/b"], file["a.b"] = 1, 2
    with h5py.File("damaged.h5", "w") as file:
        chunk = file.create_dataset("x", data=FIELD, compression="gzip").id.get_chunk_info(0)
    with open("damaged.h5", "r+b") as file:
        file.seek(chunk.byte_offset + 20)
        file.write(bytes(20))


def write_large(path, form, last):
    """Each cell holds its own position, but the last."""
    with netCDF4.Dataset(path, "w", format=form) as file:
        for name, length in dict(time=None, y=701, x=601).items():
            file.createDimension(name, length)
        cells = np.arange(11 * 701 * 601, dtype="f8")
        cells[-1] = last
        add(file, "time", "i2", "time", np.arange(11))
        storage = dict(chunksizes=(3, 200, 200)) if form == "NETCDF4" else {}
        add(file, "v", "f8", ("time", "y", "x"), cells.reshape(11, 701, 601), storage, _FillValue=7)


def cells_of(variable, decoded):
    """Times and texts by xarray. Numbers by netCDF4, which keeps integers whole and knows the default fill."""
    if decoded.dtype == object and isinstance(decoded.values.flat[0], cftime.datetime):
        return [date.isoformat().rstrip("0") if date.microsecond else date.isoformat() for date in decoded.values.flat]
    if decoded.dtype.kind in "SUO":
        return [text.decode() if isinstance(text, bytes) else text for text in decoded.values.flat]
    masked = np.ma.ravel(variable[...])
    # Old versions of xarray unpack to a float of another width than CF says, so it agrees only to that rounding.
    np.testing.assert_allclose(masked.compressed(), decoded.values.ravel()[~np.ma.getmaskarray(masked)], rtol=2e-7)
    cells = masked.data.tolist()
    cells = [{"integer": str(cell)} if isinstance(cell, int) and abs(cell) >= 2**53 else cell for cell in cells]
    return [None if is_masked else cell for cell, is_masked in zip(cells, np.ma.getmaskarray(masked))]


def reference(path, group):
    decoded = xr.open_dataset(path, group=group.path, use_cftime=True)
    prefix = (group.path + "/").lstrip("/").replace("/", ".")
    found = {
        prefix + name: dict(
            cells=cells_of(variable, decoded.variables[name]),
            dimensions=list(decoded.variables[name].sizes.items()),
            units=decoded.variables[name].attrs.get("units"),
        )
        for name, variable in group.variables.items()
    }
    for child in group.groups.values():
        found.update(reference(path, child))
    return found


for form in FORMATS:
    write_model(f"{form}.nc", form)
write_model("wide-3.nc", "NETCDF3_64BIT_DATA", wide=True)
write_model("wide-4.nc", "NETCDF4", wide=True)
with netCDF4.Dataset("lone.nc", "w", format="NETCDF3_CLASSIC") as file:
    file.createDimension("record", None)
    add(file, "unpadded", "i2", "record", [1, -2, 3])
write_groups("groups.nc")
write_times("times.nc")
references = {path: reference(path, netCDF4.Dataset(path)) for path in sorted(os.listdir())}

with xr.open_dataset("NETCDF3_CLASSIC.nc") as data:
    data = data[["time", "masked", "packed"]]
    data.to_netcdf("before.nc", format="NETCDF3_CLASSIC")
    unpacked = dict(dtype="f8", zlib=True)
    hours = dict(units="hours since 1900-01-01", dtype="i8")
    data.to_netcdf("repacked.nc", encoding=dict(masked=unpacked, packed=unpacked, time=hours))
    data.fillna(0).to_netcdf("unmasked.nc", encoding=dict(masked=unpacked, packed=unpacked))
write_plain("plain.h5")
for path, last in {"land.nc": 1e20, "blown-up.nc": np.nan}.items():
    with netCDF4.Dataset(path, "w", format="NETCDF3_CLASSIC") as file:
        file.createDimension("x", 4)
        add(file, "v", "f4", "x", [1, 1e20, np.nan, last], _FillValue=1e20)
write_faulty()
write_large("large-3.nc", "NETCDF3_64BIT_OFFSET", -1)
write_large("large-4.nc", "NETCDF4", -2)
print(json.dumps(references, allow_nan=False))
