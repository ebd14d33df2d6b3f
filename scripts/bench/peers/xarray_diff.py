"""Says whether two NetCDF files differ by more than 0.1 %."""
import os
import resource
import sys

import xarray

try:
    xarray.testing.assert_allclose(xarray.open_dataset(sys.argv[2]), xarray.open_dataset(sys.argv[1]), rtol=0.001, atol=1e-9)
    status = 0
except AssertionError:
    status = 1
os.write(3, b"%d" % resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
sys.exit(status)
