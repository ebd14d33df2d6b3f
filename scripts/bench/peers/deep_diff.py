"""DeepDiff with the options that RuFaS gives it."""
import json
import os
import resource
import sys
from pathlib import Path

import deepdiff

baseline = json.loads(Path(sys.argv[1]).read_bytes())["expected_results"]
results = json.loads(Path(sys.argv[2]).read_bytes())
options = {"ignore_order": True, "significant_digits": 3, "verbose_level": 2}
print(len(deepdiff.DeepDiff(baseline, results, **options)))
os.write(3, b"%d" % resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
