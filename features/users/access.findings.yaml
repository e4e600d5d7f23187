user-apps-list-wrong:
  title: A user's list of apps leaves one out or repeats it
  severity: medium
  harm: Users cannot see, and so cannot end, the access that they gave.
  fix: List each authorized app once.
  scenarios: [USR-500, USR-520, USR-570]
  explainedBy:
    USR-570: [CLI-520]
    USR-500: [login-not-needed]

token-not-listed:
  scenarios: [USR-505]

denied-app-listed:
  title: An app that the user refused is listed as authorized
  severity: low
  harm: Users and administrators see access that was never given.
  fix: Store an authorization only once the user has agreed.
  scenarios: [USR-510]
  explainedBy:
    USR-510b: [CLI-555]

token-shared-by-apps:
  title: Two apps of one user get the same token
  severity: high
  harm: Each has the other's access, and revoking one ends both.
  fix: Issue a separate token to each app.
  cwe: 863
  promise: apps
  scenarios: [USR-525]

user-lists-mixed:
  title: A user's lists show another user's apps or tokens
  severity: high
  harm: Users learn which apps other people use.
  fix: Filter both lists by the user's id.
  cwe: 200
  promise: users
  scenarios: [USR-530, USR-535]

wrong-user-served:
  title: A token opens a different user's account
  severity: critical
  harm: One user sees another's data.
  fix: Take the user from the token that came with this call.
  cwe: 639
  promise: users
  scenarios: [USR-540]
  symptomOf: [login-not-needed]

other-users-data-open:
  title: One user's token reads another user's data
  severity: critical
  harm: Anyone with an account can read other people's data by changing an id.
  fix: On every call, check that the object belongs to the token's user.
  cwe: 639
  promise: users
  scenarios: [USR-545, USR-550]
  symptomOf: [login-not-needed]

guest-data-closed:
  title: An app's own token does not open guest data
  severity: medium
  harm: Apps cannot show public data before a user signs in.
  fix: Accept tokens with no user on resources that belong to nobody.
  promise: works
  scenarios: [USR-560]
  symptomOf: [good-token-refused]

app-token-opens-user-data:
  title: An app's own token opens a user's data
  severity: critical
  harm: An app reads the data of people who never authorized it.
  fix: Require a token with a user on resources that belong to one.
  cwe: 863
  promise: users
  scenarios: [USR-565]
  explainedBy:
    USR-565: [api-token-not-checked]

disconnect-keeps-access:
  scenarios: [USR-575]

disconnect-too-wide:
  scenarios: [USR-580]
  explainedBy:
    USR-580: [token-shared-by-apps]
