signed-request-fails:
  title: A signed request does not lead to an authorization
  severity: medium
  harm: Apps that sign their requests cannot sign users in.
  fix: Verify the request object with the app's keys, and use its parameters.
  promise: works
  scenarios: [JAR-010]
  symptomOf: [PAR-100, MET-030, request-object-ignored]

request-signature-not-checked:
  title: A request that the app did not sign is accepted
  severity: high
  harm: A stranger's request passes for the app's own.
  fix: Verify the signature with the keys of the app that client_id names, and refuse the algorithm none.
  cwe: 347
  promise: forgery
  scenarios: [JAR-020]
  ifAccepted: [JAR-025]

request-signature-misreported:
  title: A badly signed request gets the wrong error
  severity: low
  harm: The app's developer cannot tell what to mend.
  fix: Answer invalid_request_object.
  scenarios: [JAR-025, JAR-065]

link-overrides-request:
  scenarios: [JAR-030, JAR-035, JAR-037, JAR-038]
  explainedBy:
    JAR-038: [AUT-100a]

protected-request-optional:
  scenarios: [JAR-040]

signed-address-not-checked:
  title: A signed request may name any redirect address
  severity: high
  harm: Whoever gets an app to sign a request, or has its key, can have users' codes sent anywhere.
  fix: Check the parameters of a request object as those of a plain link are checked.
  cwe: 601
  scenarios: [JAR-045]
  symptomOf: [AUT-100]

request-object-claims-not-checked:
  title: A signed request works after it has expired, or at a server that it was not meant for
  severity: medium
  harm: Whoever has seen a signed link can use it again at any time, and at other servers that know the app.
  fix: Check a request object's exp, nbf and aud, where it has them.
  cwe: 294
  scenarios: [JAR-022]
  symptomOf: [request-signature-not-checked]

encrypted-request-fails:
  title: An encrypted request does not lead to an authorization
  severity: medium
  harm: Apps that encrypt their requests, as the metadata invites them to, cannot sign users in.
  fix: Decrypt with the key that the key set offers for encryption, or take the offer out of the metadata.
  promise: works
  scenarios: [JAR-060]
  symptomOf: [signed-request-fails]

unsupported-request-object-misreported:
  title: A server that takes no request objects does not say so
  severity: low
  harm: The app cannot tell that it has to send its parameters in the link.
  fix: Answer request_not_supported.
  scenarios: [OID-055]
