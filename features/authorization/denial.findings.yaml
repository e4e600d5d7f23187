denial-gives-access:
  title: An app gets access although the user said no
  severity: high
  harm: An app reaches the data of a user who refused it.
  fix: When the user denies the request, issue nothing and send the app the error access_denied.
  cwe: 863
  promise: consent
  scenarios: [AUT-300]
  ifAccepted: [AUT-310, AUT-320, AUT-470]

denial-misreported:
  title: An app is not told that the user said no
  severity: low
  harm: The app cannot tell a refusal from a fault, so it shows the wrong message or asks again.
  fix: After a denial, redirect to the app with error=access_denied.
  scenarios: [AUT-310]

error-in-wrong-place:
  title: A denial arrives where the app does not look for it
  severity: low
  harm: The app misses the answer and leaves the user waiting.
  fix: 'Put an error where the success would have gone: in the query for a code, in the fragment for a token.'
  scenarios: [AUT-320, AUT-470]
  explainedBy:
    AUT-470: [token-in-query]
