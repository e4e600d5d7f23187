unfinished-login-starts-session:
  title: A login that was not finished starts a session
  severity: critical
  harm: Whoever knows a user's name, or just their password where there is a second factor, gets their access.
  fix: Put the user into the session only after the password and every further factor have been checked.
  cwe: 304
  scenarios: [AUT-032]
  symptomOf: [login-not-needed, login-password-not-checked]

password-unchecked-at-later-login:
  title: A second try or a second login accepts a wrong password
  severity: critical
  harm: Someone who does not know the password gets the user's access, or passes for having just logged in.
  fix: Check the password each time that the login form is sent, whatever the session holds.
  cwe: 287
  scenarios: [AUT-034]
  symptomOf: [login-not-needed, login-password-not-checked]
