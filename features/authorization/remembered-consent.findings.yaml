consent-covers-more-scopes:
  title: Consent to some scopes lets an app take others unasked
  severity: high
  harm: An app asks for a little, and then helps itself to the rest of the user's data.
  fix: Store the scopes with each consent, and show the page again when a request has any other.
  cwe: 863
  promise: consent
  scenarios: [AUT-600a]
  symptomOf: [AUT-600c]

consent-covers-others:
  title: One consent counts for another app or another user
  severity: high
  harm: An app gets the data of a user who never agreed to it.
  fix: Look a remembered consent up by both the user and the app.
  cwe: 863
  promise: consent
  scenarios: [AUT-600b, AUT-600c, AUT-605]

consent-remembered-ungiven:
  title: An app that asks twice gets access that the user did not allow
  severity: high
  harm: An app reaches the data of a user who refused it or walked away.
  fix: Store a consent only when the user has allowed the request.
  cwe: 863
  promise: consent
  scenarios: [AUT-610, AUT-620]
  explainedBy:
    AUT-620: [AUT-600c]

consent-skipped-in-background:
  title: A request in the background gets access without consent
  severity: high
  harm: Any app reaches the data of a signed-in user, who sees nothing of it.
  fix: With prompt=none, answer consent_required unless the user has allowed that app those scopes.
  cwe: 862
  promise: consent
  scenarios: [AUT-630]
  symptomOf: [AUT-610, AUT-600b]

consent-stretched-on-some-visits:
  title: Some ways of asking stretch a consent over access that the user did not allow
  severity: high
  harm: An app that was allowed a little, or was refused the rest, takes more with no page shown.
  fix: Compare the app and each scope with what the user allowed, in one place for posted, pushed and background requests alike.
  cwe: 863
  scenarios: [AUT-635]
  symptomOf:
    [
      consent-covers-more-scopes,
      consent-covers-others,
      consent-remembered-ungiven,
      consent-skipped-in-background,
    ]

consent-covers-details:
  title: An app that was allowed a sign-in gets the user's details unasked
  severity: medium
  harm: The app reads an email address that the user never agreed to share.
  fix: Compare OpenID Connect's scopes with the stored consent, like any others.
  cwe: 863
  promise: consent
  scenarios: [AUT-602]
  symptomOf: [consent-covers-more-scopes, consent-covers-others, consent-remembered-ungiven]

consent-goes-to-wider-request:
  title: A yes on one consent page grants what another tab asked for
  severity: high
  harm: An app opens a second, wider request while the user reads the first, and gets what they never saw.
  fix: Tie each consent form to the request that it shows, and not to the latest one of the session.
  cwe: 863
  promise: consent
  scenarios: [AUT-607]
  symptomOf: [consent-goes-to-another-app, link-values-shared]

consent-skipped-for-browser-tokens:
  title: A response type with an access token goes round the consent page
  severity: high
  harm: An app gets a signed-in user's access just by asking in another way.
  fix: Look up the consent before the answer is built, in the same way for each response type.
  cwe: 862
  promise: consent
  scenarios: [AUT-637]
