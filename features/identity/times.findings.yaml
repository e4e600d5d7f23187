failed-login-counts-as-fresh:
  title: A login that was never completed makes the session look fresh
  severity: high
  harm: Whoever finds an unattended browser passes the check that guards a payment, with no password.
  fix: Set the time of the login only once the password, and any second factor, has been accepted.
  cwe: 287
  scenarios: [OID-280]
  symptomOf: [login-time-wrong]

new-login-not-recorded:
  title: A new login is reported with the time of the old one
  severity: medium
  harm: The app that asked for a fresh login turns the user away, or sends them to log in again and again.
  fix: Store the time with the session at every login, whatever brought it about.
  promise: works
  scenarios: [OID-282, OID-284]
  symptomOf: [login-time-wrong]

young-login-refused:
  title: A login that is younger than max_age has to be repeated
  severity: low
  harm: Users type their password at each sign-in, and checks in the background fail.
  fix: Ask for a login only where more seconds than max_age have passed since the last one.
  scenarios: [OID-286]

refreshed-id-token-expired:
  title: A late refresh brings an ID token that has already expired
  severity: medium
  harm: The app rejects the token, and signs the user out.
  fix: Count the exp of each ID token from the time of its own issue.
  promise: works
  scenarios: [IDT-055]
  symptomOf: [id-token-wrong-on-some-path, refresh-changes-sign-in]

late-refresh-crashes:
  title: A refresh fails once the first ID token has expired
  severity: medium
  harm: The app loses its access just when it needs a new token.
  fix: Build the new ID token from what is stored with the refresh token, and not from the old ID token.
  promise: works
