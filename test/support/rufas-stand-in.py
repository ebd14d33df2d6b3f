"""Behaves as RuFaS does from outside: it reads its filter files, writes timestamped results, and always exits 0."""
import json
import re
import time
from pathlib import Path


def simulate(task):
    pool = json.loads(Path("pool.json").read_text(encoding="utf8"))
    stamp = time.strftime("%d-%b-%Y_%a_%H-%M-%S")
    output = Path(task["json_output_directory"])
    output.mkdir(parents=True, exist_ok=True)
    for path in sorted(Path(task["filters_directory"]).glob("e2e_json_*")):
        settings = json.loads(path.read_text(encoding="utf8"))
        results = {"DISCLAIMER": "A stand-in."}
        results.update({name: data for name, data in pool[settings["name"]].items() if any(re.search(p, name) for p in settings["filters"])})
        for seed in task.get("random_seeds", [None]):
            prefix = task["output_prefix"] + ("" if seed is None else f"_seed_{seed}")
            name = f"{prefix}_saved_variables_{settings['name']}_{stamp}.json"
            (output / name).write_text(json.dumps(results, indent=2, ensure_ascii=False), encoding="utf8")


for task in json.loads(Path("input/data/tasks/end_to_end_testing_task.json").read_text())["tasks"]:
    try:
        simulate(task)
    except Exception as error:
        print(f"{task['output_prefix']} failed: {error!r}")
