overlap-mixes-callers:
  title: A request is served on the credentials of another that overlaps with it
  severity: critical
  harm: Anyone who keeps asking is sooner or later taken for a rightful app or user.
  fix: Keep the caller, and the outcome of its check, with the request and not in anything that requests share.
  cwe: 362
  promise: apps
  scenarios: [OVL-070, OVL-075, OVL-080]

dpop-proof-race:
  title: A proof opens an API twice when two calls race
  severity: low
  harm: Whoever sees a call can repeat it at that moment.
  fix: Note the id of a proof and look for it in one step.
  cwe: 362
  scenarios: [OVL-085]
  symptomOf: [dpop-proof-reusable, api-ignores-dpop]
