"""What every layer needs: faults, numbers, durations, text and YAML files, knowledge."""
