# Written once, for every job that runs the model. Only jobs with a read-only token call it.
name: Install the model
description: Installs and builds what the model needs, before Driftgate runs it.

runs:
  using: composite
  steps:
    # Put your own steps here. Each `run` step needs a `shell`.
    - run: echo "The model needs nothing installed."
      shell: bash
