details-of-another-user:
  title: Some answers have another user's name or email address
  severity: high
  harm: An app learns a stranger's details, and may open that stranger's account.
  fix: Look up the details by the user of the token at hand, and key any cache by that user.
  cwe: 488
  promise: users
  scenarios: [ANS-175]
  symptomOf: [user-misnamed-on-some-path, userinfo-wrong-subject, subject-shared, browser-keeps-earlier-user]
