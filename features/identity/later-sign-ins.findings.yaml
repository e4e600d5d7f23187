fresh-login-avoidable:
  title: A demand for a fresh login is ignored at some visits
  severity: medium
  harm: Whoever finds an unattended browser gets past the check that guards a payment.
  fix: Compare prompt and max_age with the time of the last password, for each request and each app.
  cwe: 287
  scenarios: [OID-240, OID-245]
  explainedBy:
    OID-240: [fresh-login-not-enforced]
    OID-245: [old-login-accepted]

refresh-counts-as-login:
  title: A refresh counts as a new login
  severity: medium
  harm: An app that refreshes in the background keeps an unattended browser looking freshly logged in.
  fix: Keep the time of the login with the session, and change it only when the user authenticates.
  cwe: 287
  scenarios: [OID-252, OID-254]
  symptomOf: [login-time-wrong, fresh-login-avoidable, OID-210]

login-elsewhere-counts:
  title: A login in one browser makes the user's other sessions look fresh
  severity: medium
  harm: Whoever holds an old session passes a check for a recent login each time that the user logs in elsewhere.
  fix: Keep the time of the login with each session, and not with the user.
  cwe: 287
  scenarios: [OID-255, OID-256]
  explainedBy:
    OID-255: [old-login-accepted, OID-245a]
    OID-256: [OID-226, OID-250]

login-time-wrong:
  scenarios: [OID-250]
  explainedBy:
    OID-250: [OID-245a]

id-token-wrong-on-some-path:
  scenarios: [IDT-080, IDT-085]

userinfo-ignores-scope:
  scenarios: [UIN-120]
  explainedBy:
    UIN-120: [scope-differs-silently]

userinfo-open-to-api-tokens:
  title: Userinfo answers to a token that came of no sign-in
  severity: low
  harm: An app learns who the user is without having asked for that, or takes another app for a user.
  fix: Refuse a token that has no user, or lacks the scope openid.
  cwe: 863
  scenarios: [UIN-125]
  symptomOf: [UIN-100]

ended-grant-opens-userinfo:
  title: Userinfo takes a token whose grant has ended
  severity: medium
  harm: A thief goes on reading the user's details after the server has noticed the theft.
  fix: Check at userinfo that the token's grant still stands.
  cwe: 613
  scenarios: [UIN-130]
  symptomOf: [UIN-100, UIN-106]
  explainedBy:
    UIN-130a: [code-replay-revokes-nothing, replay-spares-refreshed-tokens]
    UIN-130b: [revocation-spares-access-token, revocation-misses-part-of-grant, revoked-token-works]

session-survives-logout:
  scenarios: [OUT-060]

logout-keeps-session:
  scenarios: [OUT-065]

consent-not-asked-again:
  scenarios: [OID-258]

hint-stands-in-for-login:
  title: An ID token lets a browser in that has no session
  severity: critical
  harm: Whoever finds an ID token, in a log or in another app, gets the user's access with no password.
  fix: Use id_token_hint only to check whose session it is, and answer login_required where the browser has none.
  cwe: 287
  scenarios: [OID-102]
  symptomOf: [login-not-needed, OID-100]

hinted-user-ignored-with-pages:
  title: A sign-in for one user is answered for another where pages may be shown
  severity: medium
  harm: An app that asks whether one user is still there is told yes for someone else.
  fix: Compare the sub of id_token_hint with the user just before the code is issued, and answer login_required where they differ.
  cwe: 287
  scenarios: [OID-132]
  symptomOf: [hinted-user-ignored]

consent-page-outlasts-logout:
  title: A consent page still grants access after its user has signed out
  severity: medium
  harm: The next person at that computer finds the open tab, and gives an app the last user's access.
  fix: Check that the session is still there, and still that user's, when the consent form arrives.
  cwe: 613
  scenarios: [OUT-070]
  symptomOf: [session-survives-logout]
  explainedBy:
    OUT-070: [IDT-030c]

hinted-user-ignored-at-login:
  title: A sign-in for one user is answered for another who logs in for it
  severity: medium
  harm: An app that wants one user to confirm a payment is told yes for whoever has an account.
  fix: Compare the user whom the request names with the one who has logged in, after the login too.
  cwe: 287
  scenarios: [OID-133]
  explainedBy:
    OID-133a: [hinted-user-ignored, hinted-user-ignored-with-pages]
    OID-133b: [hinted-user-ignored, hinted-user-ignored-with-pages]
    OID-133c: [requested-user-ignored]

name-stands-in-for-login:
  title: A login_hint brings the tokens of the user that it names
  severity: critical
  harm: Whoever knows a user's name gets their access with no password.
  fix: Use login_hint only to fill in the login form, and take the user from the browser's own session.
  cwe: 287
  promise: users
  scenarios: [OID-103]
  symptomOf: [login-not-needed, user-misnamed-on-some-path]

session-passes-to-next-user:
  title: A session keeps its id when another user logs in
  severity: high
  harm: Whoever used the computer before, and kept its cookies, gets the next user's access.
  fix: Start a new session, with a new id, at every login.
  cwe: 384
  scenarios: [SES-052]
  symptomOf: [session-fixation]
