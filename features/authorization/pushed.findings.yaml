push-answer-malformed:
  title: The answer to a pushed request has the wrong form
  severity: low
  harm: Strict libraries reject it.
  fix: Answer with status 201, a request_uri with a long random part, and a whole number in expires_in.
  scenarios: [PAR-010]

push-not-authenticated:
  title: Anyone can push a request in an app's name
  severity: high
  harm: A stranger's request is shown to users as the app's own.
  fix: Authenticate the app at the push endpoint as at the token endpoint, and refuse a client_id that is not its own.
  cwe: 306
  promise: credentials
  scenarios: [PAR-020, PAR-050]
  symptomOf: [CLI-050a]

push-holds-reference:
  title: A pushed request may hold a reference to another
  severity: low
  harm: Parameters that were never checked can ride along.
  fix: Refuse a push that has request_uri.
  cwe: 20
  scenarios: [PAR-030]
  symptomOf: [PAR-020]

push-redirect-not-checked:
  title: A public app can push an unregistered redirect address
  severity: high
  harm: Anyone who knows the app's id can name their own address for its codes.
  fix: Check the pushed redirect_uri against the registered addresses, at least for apps that do not authenticate.
  cwe: 601
  promise: redirects
  scenarios: [PAR-040]
  symptomOf: [PAR-020, AUT-100a]
  explainedBy:
    PAR-040: [AUT-105]

pushed-request-fails:
  title: A pushed request does not lead to an authorization
  severity: medium
  harm: Apps that push their requests cannot sign users in.
  fix: Accept the request_uri that the push endpoint issued, at the authorization endpoint.
  promise: works
  scenarios: [PAR-100]
  explainedBy:
    PAR-100: [PAR-010]

reference-not-bound:
  title: One app can use another app's pushed request
  severity: high
  harm: An app borrows parameters that were checked for another.
  fix: Store the client_id with each request_uri, and refuse any other.
  cwe: 863
  promise: apps
  scenarios: [PAR-110, PAR-112]

link-overrides-request:
  title: Parameters in the link override a pushed or signed request
  severity: medium
  harm: Whoever can alter the link alters a request that was meant to be tamper-proof.
  fix: Use only the parameters inside the pushed request or the request object.
  cwe: 345
  scenarios: [PAR-120, PAR-125]
  explainedBy:
    PAR-125: [pkce-not-enforced]

link-completes-push:
  title: A parameter that an app did not push is taken from the link
  severity: medium
  harm: Whoever can alter the link adds to a request that was meant to be tamper-proof.
  fix: Beside a request_uri, read only client_id from the link.
  cwe: 345
  scenarios: [PAR-122, PAR-123]
  symptomOf: [PAR-120]

reference-reusable:
  title: A pushed request can be used twice
  severity: medium
  harm: A link that leaks can start the same authorization again.
  fix: Discard a request_uri once its authorization is finished.
  cwe: 294
  scenarios: [PAR-130, PAR-131, PAR-132]

reference-never-expires:
  title: A pushed request works after it has expired
  severity: medium
  harm: A link that leaks stays usable.
  fix: Refuse a request_uri that is older than its expires_in.
  cwe: 613
  promise: expiry
  scenarios: [PAR-135, PAR-136]

protected-request-optional:
  title: An app that has to push or sign its requests can leave that out
  severity: medium
  harm: A stranger can go round the protection with a plain link.
  fix: Refuse plain authorization requests from apps that are set up to push or sign them.
  cwe: 757
  scenarios: [PAR-140, PAR-065]
  ifAccepted: [PAR-066]

request-signature-not-checked:
  scenarios: [PAR-060]

unsigned-push-misreported:
  title: An unsigned push from an app that has to sign gets the wrong answer
  severity: low
  harm: The app's developer cannot tell what to mend.
  fix: Refuse it at the push, with status 400 and invalid_request.
  scenarios: [PAR-066]

push-audience-refused:
  title: A push is refused for the way in which the app's JWT names the server
  severity: medium
  harm: Apps whose library names the server in that way cannot push, and so may be unable to sign users in.
  fix: At a push, accept the issuer, the token endpoint and the push endpoint as the audience, or else the issuer alone at every endpoint.
  promise: works
  scenarios: [PAR-025]
