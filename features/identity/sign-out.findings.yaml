logout-keeps-session:
  title: Signing out through the app leaves the user signed in
  severity: high
  harm: The next person at that browser gets into the user's account.
  fix: End the session at the end-session endpoint.
  cwe: 613
  promise: sign-out
  scenarios: [OUT-010, OUT-012, OUT-014]
  symptomOf: [login-not-needed]

logout-refused:
  title: A valid request to sign out is refused
  severity: medium
  harm: Users meet an error and stay signed in, where the next person at that browser finds them.
  fix: Accept the server's own ID token as id_token_hint, and demand none of the optional parameters.
  cwe: 613
  promise: sign-out
  ifRefused: [OUT-010a, OUT-012, OUT-014]
  symptomOf: [IDT-020, IDT-030a, IDT-030b, IDT-030c]

posted-logout-fails:
  title: A sign-out that the app posts leaves the user signed in
  severity: medium
  harm: The users of an app that signs out by a form stay signed in.
  fix: Take the same parameters by POST as by GET at the end-session endpoint.
  cwe: 613
  promise: sign-out
  scenarios: [OUT-010b]
  symptomOf: [logout-keeps-session, logout-refused]

logout-state-lost:
  title: The app does not get its state back after signing out
  severity: low
  harm: The app cannot match the return with its request.
  fix: Add state to the redirect to post_logout_redirect_uri.
  scenarios: [OUT-020]
  symptomOf: [OUT-010, logout-refused]

logout-refuses-expired-hint:
  title: An expired ID token cannot be used to sign out
  severity: medium
  harm: Users who were idle for a while meet an error when they sign out.
  fix: Ignore exp when checking id_token_hint.
  scenarios: [OUT-030]
  explainedBy:
    OUT-030: [logout-refused]

logout-not-confirmed:
  title: Any site can sign the user out
  severity: medium
  harm: A link or an image ends the user's session against their will.
  fix: Ask the user to confirm when the request has no valid id_token_hint for that user.
  cwe: 352
  scenarios: [OUT-050, OUT-052, OUT-055]

logout-open-redirect:
  title: Signing out forwards the user to an address that was not checked
  severity: medium
  harm: The server's trusted address can be used to forward people to a phishing site.
  fix: Redirect only to a registered post-logout address of the app that a verified ID token or client_id names.
  cwe: 601
  promise: redirects
  scenarios: [OUT-100, OUT-105]
  explainedBy:
    OUT-105: [OUT-010b, OUT-014]

logout-needs-hint:
  title: A user cannot sign out unless the app sends an ID token
  severity: low
  harm: Users of an app that kept no ID token meet an error, and stay signed in.
  fix: Ask the user whether to sign out when the request has no id_token_hint.

logout-state-changed:
  title: Signing out changes a state that has punctuation
  severity: low
  harm: The app cannot match the return with its request.
  fix: Encode the state when adding it to post_logout_redirect_uri.
  cwe: 116
  scenarios: [OUT-022]
  symptomOf: [OUT-010, OUT-020, logout-refused]

logout-refuses-refreshed-hint:
  title: The ID token from a refresh cannot be used to sign out
  severity: medium
  harm: Users who stayed long enough for a refresh meet an error, and stay signed in.
  fix: Give the ID token from a refresh the sid of its sign-in, and accept it as id_token_hint.
  scenarios: [OUT-025]
  symptomOf: [OUT-010, logout-refused]
  explainedBy:
    OUT-025: [IDT-030a, IDT-030c, IDT-050]

logout-state-lost-on-some-visits:
  title: Some ways of signing out lose the app's state
  severity: low
  harm: The app cannot tell that the user's return belongs to its own request.
  fix: Return the state after every sign-out, also a posted one, and one from a browser with no session.
  scenarios: [OUT-023]
  symptomOf: [logout-keeps-session, logout-refused, logout-state-lost, logout-state-changed, OUT-105]
  explainedBy:
    OUT-023: [OUT-010b, OUT-014]

logout-ignores-no:
  title: A user who declines to sign out is signed out
  severity: low
  harm: Any site can end the user's session, whatever they answer.
  fix: End the session only where the user has pressed the button that says yes.
  scenarios: [OUT-057]
