"""Names the columns of two tables that differ by more than 0.1 %, with no explanation."""
import os
import resource
import sys

import numpy
import pandas

expected = pandas.read_csv(sys.argv[1])
actual = pandas.read_csv(sys.argv[2])


def agrees(name):
    if expected[name].dtype == object:
        return expected[name].equals(actual[name])
    return numpy.isclose(actual[name], expected[name], rtol=0.001, atol=1e-9).all()


differing = [name for name in expected if not agrees(name)]
print(differing)
os.write(3, b"%d" % resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
sys.exit(1 if differing else 0)
