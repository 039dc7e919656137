version: 1
proceed_score: 0.62
evidence: {"approaches": 58}
