registration-answer-malformed:
  title: The answer to a registration has the wrong form
  severity: low
  harm: Strict libraries reject it, or cannot manage the new app.
  fix: Answer 201 with client_id. Send client_secret_expires_at with a secret, and registration_client_uri and registration_access_token together.
  scenarios: [REG-010, REG-020, REG-200]

registered-app-unusable:
  title: A newly registered app's credentials do not work
  severity: medium
  harm: Apps that register themselves cannot sign users in.
  fix: Make the new app usable at once, with the method and grants that the answer names.
  promise: works
  scenarios: [REG-015]
  explainedBy:
    REG-015: [REG-045]

registration-details-missing:
  title: An app cannot see what was registered for it
  severity: low
  harm: The app cannot tell which of its wishes were changed.
  fix: Return all the registered metadata, both at registration and when the entry is read.
  scenarios: [REG-030, REG-210]

registration-refuses-unknown:
  title: A registration with an unknown detail is refused
  severity: medium
  harm: Apps that send newer metadata cannot register.
  fix: Ignore members that the server does not know.
  promise: works
  scenarios: [REG-040]

registered-secret-weak:
  title: Registered apps get secrets that can be guessed
  severity: high
  harm: Someone can work out another app's secret and act as it.
  fix: Generate each secret from at least 128 random bits.
  cwe: 330
  promise: credentials
  scenarios: [REG-045, REG-047]

bad-redirect-registered:
  title: An unsafe or malformed redirect address can be registered
  severity: medium
  harm: Codes may later be sent where others can read them.
  fix: 'Require absolute addresses with no fragment: HTTPS, loopback, or a private scheme that is a reversed domain name.'
  cwe: 20
  scenarios: [REG-050, REG-060, REG-065, REG-223]
  ifAccepted: [REG-055]

bad-redirect-misreported:
  title: A bad redirect address in a registration gets the wrong error
  severity: low
  harm: The app's developer cannot tell what to mend.
  fix: Answer 400 with invalid_redirect_uri.
  scenarios: [REG-055]

client-chooses-credentials:
  title: An app can choose its own id or secret
  severity: medium
  harm: It can pose as another app or as a user, or pick a secret that is easy to guess.
  fix: Generate client_id and client_secret on the server, and never take them from the request.
  cwe: 290
  promise: apps
  scenarios: [REG-070, REG-230]

inconsistent-registration:
  title: A response type is registered without its grant
  severity: low
  harm: The app is left with settings that cannot work together.
  fix: Refuse the registration with invalid_client_metadata, or add the matching grant.
  cwe: 20
  scenarios: [REG-080]

registration-token-not-checked:
  title: Closed registration takes a made-up token
  severity: high
  harm: Anyone can register an app.
  fix: Validate the initial access token before registering.
  cwe: 306
  promise: credentials
  scenarios: [REG-090]

endpoint-not-https:
  scenarios: [REG-205]

update-does-not-replace:
  title: An update of an app's entry does not replace it
  severity: medium
  harm: Details that the app removed, such as an old address, stay in force.
  fix: Treat the update as the whole entry, and drop what it leaves out.
  scenarios: [REG-220]

deletion-answer-malformed:
  title: A deleted entry is answered with the wrong status
  severity: low
  harm: Libraries take a deletion for a failure, or the other way round.
  fix: Answer a deletion with 204, and later requests for that entry with 401.
  scenarios: [REG-240, REG-260]
  symptomOf: [REG-270]

entry-not-protected:
  title: An app's entry opens without its own token
  severity: critical
  harm: A stranger can read an app's secret, redirect its users or delete it.
  fix: Require the registration access token that was issued for that very app.
  cwe: 639
  promise: apps
  scenarios: [REG-250]

deleted-app-keeps-access:
  scenarios: [REG-270, REG-280, REG-275]

deleted-entry-readable:
  title: A deleted app's registration can still be read
  severity: medium
  harm: Whoever holds the registration token goes on seeing the app's settings.
  fix: When an app is deleted, end its registration access token too.
  cwe: 613
  ifAccepted: [REG-260]
  symptomOf: [deleted-app-keeps-access]

old-address-still-served:
  title: Users are still sent to an address that the app has given up
  severity: high
  harm: Whoever takes over the old address gets the codes of the app's users.
  fix: Drop every cached copy of an app's entry when the entry is updated.
  cwe: 601
  promise: redirects
  scenarios: [REG-226]
  symptomOf: [redirect-matched-loosely, REG-220, redirect-not-checked, redirect-unchecked-on-some-visits]
