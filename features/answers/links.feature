@last
Feature: Every answer of the run beside its link
  Each answer that went through the browser is compared with what its app had asked for.

  Rule: What comes through the browser is what was asked for
    Each response type, with and without a session, may be answered by other code.

    @ANS-050 @core @must @rfc6749-4.1.2 @rfc6749-4.2.2 @oidc-core-3.3.2.5
    Scenario: Every answer fits its response type
      Given apps have asked with each response type in use
      When all the server's answers in this run are taken together
      Then each answer has what its response type names, and no other access or refresh token

    @ANS-060 @oidc @must @oidc-core-2 @oidc-core-3.2.2.10 @oidc-core-3.3.2.11
    Scenario: Every ID token in the browser has the claims of its own link
      Given apps have asked with each response type in use
      When all the server's answers in this run are taken together
      Then each ID token that came through the browser has the right claims

    @ANS-065 @core @must @rfc6749-3.1.2 @rfc6749-3.1.2.3 @rfc6749-4.1.2.1
    Scenario: Every answer goes to the address that its link named
      Given apps have named each kind of registered address, in good and bad requests
      When all the server's answers in this run are taken together
      Then each answer to an app went to the address that its link named

  Rule: No check in the background shows a page
    It runs in a hidden frame, where the app would wait for ever.

    @ANS-070 @oidc @must @oidc-core-3.1.2.1 @oidc-core-3.1.2.3
    Scenario: Every sign-in with prompt=none is answered with no page
      Given apps have checked in the background, for visitors and for users
      When all the server's answers in this run are taken together
      Then no check in the background met a login or consent page
