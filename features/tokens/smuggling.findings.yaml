client-ids-confused:
  scenarios: [CLI-075]

scope-added-at-refresh:
  scenarios: [SCO-079]
  explainedBy:
    SCO-079d: [INT-030b]

link-overrides-request:
  scenarios: [PAR-127, PAR-128]
