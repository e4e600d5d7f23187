user-code-reusable:
  title: A second user can take over a device that was approved or denied
  severity: medium
  harm: An onlooker signs the user's device in to an account of their own, and sees what is done on it.
  fix: Use a user's code up at the first decision about it.
  cwe: 294
  scenarios: [DEV-120, DEV-125]
  symptomOf: [DEV-030b]
  explainedBy:
    DEV-120: [device-approved-too-early, overlap-mixes-users]
