code-not-delivered:
  title: The code does not arrive in the query of the app's address
  severity: medium
  harm: Standard apps cannot sign users in.
  fix: For response_type=code, redirect to the app with code in the query.
  promise: works
  scenarios: [AUT-010]

answer-repeats-parameter:
  title: The answer to the app repeats a parameter
  severity: low
  harm: Strict libraries reject it, and others may read the wrong value.
  fix: Send each parameter once.
  cwe: 235
  scenarios: [AUT-015]

login-not-needed:
  title: A visitor gets access without logging in
  severity: critical
  harm: Anyone can obtain a user's access.
  fix: Issue a code or token only to a browser whose user has logged in.
  cwe: 306
  promise: credentials
  scenarios: [AUT-020]

login-password-not-checked:
  title: The login page accepts a wrong password
  severity: critical
  harm: Anyone who knows a user's name can act as them.
  fix: Check the password before starting a session.
  cwe: 287
  promise: credentials
  scenarios: [AUT-030]
  symptomOf: [AUT-020]

unknown-parameter-refused:
  title: A request with an unknown parameter is refused
  severity: medium
  harm: Apps that use a newer extension stop working.
  fix: Ignore parameters that the endpoint does not know.
  promise: works
  scenarios: [AUT-040]

empty-parameter-not-ignored:
  title: An empty parameter is not treated as left out
  severity: low
  harm: Libraries that send empty fields get errors or odd answers.
  fix: Drop parameters with no value before handling the request.
  scenarios: [AUT-045]

bad-response-type-accepted:
  title: A link with no valid response type gives access
  severity: medium
  harm: The server guesses what to issue, and may issue what the app never asked for.
  fix: Redirect with invalid_request when response_type is missing, and unsupported_response_type when it is unknown.
  cwe: 20
  scenarios: [AUT-050a, AUT-050b]
  ifAccepted: [AUT-070a, AUT-070b]

repeated-link-parameter-accepted:
  title: A link with a repeated parameter is accepted
  severity: low
  harm: The server and a filter in front of it may each read a different value.
  fix: Refuse an authorization request that has any parameter twice.
  cwe: 235
  scenarios: [AUT-050c, AUT-050d]
  ifAccepted: [AUT-070c]
  explainedBy:
    AUT-050c: [AUT-200a]

implicit-grant-not-restricted:
  title: An app gets a token in the browser without being allowed to
  severity: high
  harm: Whoever can read the browser's address gets a token, with no secret or verifier.
  fix: Check response_type against the grants of the app, and answer unauthorized_client.
  cwe: 863
  promise: scopes
  scenarios: [AUT-060]

bad-link-misreported:
  title: A malformed link is not reported to the app as it should be
  severity: low
  harm: The app cannot tell what went wrong, or never hears back.
  fix: Redirect to the app's registered address with invalid_request, or unsupported_response_type for an unknown type.
  scenarios: [AUT-070]
  explainedBy:
    AUT-070c: [AUT-200a]

error-text-characters:
  scenarios: [AUT-080]

markup-reflected:
  title: Markup in a link is copied into the server's page
  severity: high
  harm: A link can run a stranger's script on the page where users type their password.
  fix: Escape every request value that is written into HTML.
  cwe: 79
  scenarios: [AUT-090, AUT-095]

errors-not-sent:
  title: Errors are shown to the user, and never sent to the app
  severity: low
  harm: The user is stranded at the server, and the app never learns what went wrong.
  fix: Once the app and its address are verified, redirect every error to that address, with the state.
