access-token-long-lived:
  scenarios: [POL-010]
  explainedBy:
    POL-010: [INT-030c]

token-too-long:
  title: An access token is longer than your limit
  severity: low
  harm: It may not fit in apps' headers or storage.
  fix: Take claims out of the token, or issue opaque ones.
  scenarios: [POL-020]

default-scope-wrong:
  title: An app that names no scope does not get the default
  severity: medium
  harm: It gets more access than intended, or too little to work.
  fix: Grant exactly the default scopes when the request has none.
  cwe: 276
  promise: scopes
  scenarios: [POL-030]
  symptomOf: [scope-differs-silently]

api-key-not-matched:
  title: A token works without its own app's API key
  severity: high
  harm: A stolen token can be used from another app.
  fix: Check that the API key and the token belong to the same app.
  cwe: 863
  promise: apps
  scenarios: [POL-040]

ids-countable:
  title: Ids that apps see are counted up
  severity: medium
  harm: Anyone can enumerate users or objects, and tell how many there are.
  fix: Expose random ids.
  cwe: 340
  promise: users
  scenarios: [POL-050]

internal-id-exposed:
  title: A user's internal id reaches apps
  severity: medium
  harm: Apps can link the user with records in other systems.
  fix: Give apps a separate, opaque id.
  cwe: 200
  promise: users
  scenarios: [POL-060]

data-served-cross-site:
  title: A user's data is served to other sites
  severity: medium
  harm: A page elsewhere can read it through the user's browser.
  fix: Switch JSONP off, and allow only named origins by CORS.
  cwe: 942
  promise: users
  scenarios: [POL-070]

error-undescribed:
  title: An error does not say what went wrong
  severity: low
  harm: Developers have to guess.
  fix: Add an error_description.
  scenarios: [POL-080]

token-check-slow:
  title: Checking a token takes more than its share of a call
  severity: low
  harm: Every call to the API is slower than your limit allows.
  fix: Index the token store, or verify tokens locally.
  scenarios: [POL-090]

disabled-user-keeps-access:
  title: Apps keep the access of a user who was disabled
  severity: high
  harm: Someone who has left, or whose account was taken over, stays in through the apps that they connected.
  fix: Check that the user is enabled at each exchange, refresh and introspection, or revoke their grants when they are disabled.
  cwe: 613
  promise: sign-out
  scenarios: [POL-100]
  symptomOf: [login-not-needed]

new-password-keeps-access:
  title: Refresh tokens outlive a change of password
  severity: high
  harm: Whoever stole the old password keeps their access after it is changed.
  fix: Revoke the user's refresh tokens whenever the password is set.
  cwe: 613
  promise: sign-out
  scenarios: [POL-110]
  symptomOf: [login-not-needed]
