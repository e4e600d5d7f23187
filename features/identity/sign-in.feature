@oidc
Feature: Signing in
  An app decides how much it asks of a user: nothing at all, or a fresh login.

  Rule: Every standard form of the request works
    An app's library chooses the form, not its developer.

    @OID-010 @must @oidc-core-3.1.2.1
    Scenario: The request may be posted
      Given an app is ready to sign a user in
      When the user's browser posts the sign-in request as a form
      Then access is granted

    @OID-020 @must @oidc-core-3.1.2.1
    Scenario: A code needs no nonce
      Given an app is ready to sign a user in
      When the user follows the link without "nonce"
      Then access is granted

    @OID-030 @must @oidc-core-15.1
    Scenario Outline: A wish that the server cannot meet is no error
      Given an app is ready to sign a user in
      When the user follows the link with "<parameter>" set to "<value>"
      Then access is granted

      Examples:
        | id       | case                  | parameter      | value |
        | OID-030a | a full page           | display        | page  |
        | OID-030b | a popup               | display        | popup |
        | OID-030c | a page language       | ui_locales     | se    |
        | OID-030d | a language for claims | claims_locales | se    |
        | OID-030e | a level of assurance  | acr_values     | 1 2   |

    @OID-035 @should @oidc-core-3.1.2.1 @oidc-core-3.1.2.2
    Scenario: A hint of who is signing in is no error
      Given an app is ready to sign a user in
      When the user follows the link with their username as a hint
      Then access is granted

    @OID-037 @must @oidc-core-5.5.1
    Scenario: An essential detail that the server does not have is no error
      Given an app is ready to sign a user in, on a server that takes requests for single claims
      When the user follows the link that calls "grantcheck_unknown" essential
      Then access is granted

    @OID-038 @must @oidc-core-5.5 @oidc-core-5.5.1
    Scenario: What the server does not know in a request for details is ignored
      Given an app is ready to sign a user in, on a server that takes requests for single claims
      When the user follows the link with unknown members in its claims request
      Then access is granted

    @OID-040 @must @oidc-core-3.1.2.1 @oidc-core-3.1.2.5
    Scenario: The answer is posted where the app asks for that
      Given an app is ready to sign a user in, on a server that can post its answer
      When the user follows the link with "response_mode" set to "form_post"
      Then the answer arrives as a posted form

    @OID-050 @must @oidc-core-6 @oidc-core-6.1
    Scenario: A request object is used or refused, and never ignored
      Given an app is ready to sign a user in
      When the user follows the link with an unsigned request object that holds another state
      Then nothing is granted with the state of the link

    @OID-055 @must @oidc-core-6.1
    Scenario: A server that takes no request objects says so
      Given an app is ready to sign a user in
      And the server does not claim to take request objects
      When the user follows the link with an unsigned request object that holds another state
      Then the app is told that request objects are not supported, if it is sent an error

    @OID-060 @must @oidc-core-3.1.2.1 @oidc-core-3.1.2.2
    Scenario: A sign-in has to name its redirect address
      Given an app with one redirect address is ready to sign a user in
      When the user follows the link without "redirect_uri"
      Then no access is granted

    @OID-070 @must @oidc-core-16.22
    Scenario: The browser is not told to repeat its request at the app
      Given an app is ready to sign a user in
      When the user follows the link
      Then the user is not sent to the app with status 307

    @OID-080 @must @oidc-core-11
    Scenario: Offline access is not granted through the browser
      Given an app is ready to sign a user in with the response type "id_token token"
      When the user follows the link that also asks for offline access
      Then the answer has no "refresh_token"

  Rule: A check in the background never shows a page
    It runs in a hidden frame, where nobody could answer.

    @OID-100 @must @oidc-core-3.1.2.3 @oidc-core-3.1.2.6
    Scenario: The app is told that nobody is signed in
      Given an app is ready to sign a user in
      When the app checks in the background whether the user is signed in
      Then the app is sent one of the errors "login_required, interaction_required, account_selection_required, consent_required"

    @OID-105 @must @oidc-core-3.1.2.1 @oidc-core-3.1.2.3 @ownUser @first
    Scenario: A user who is signed in is shown no consent page either
      Given an app has signed a user in
      And a second app is ready to sign that user in
      When that app asks in the background, with no hint
      Then the app gets its answer with no page shown

    @OID-107 @must @oidc-core-3.1.2.1 @oidc-core-3.1.2.3 @ownUser @expiryWait
    Scenario: A user whose login is too old is shown no login page
      Given an app has signed a user in
      And 3 seconds have passed
      When the app checks in the background for a login of the last second
      Then the app gets its answer with no page shown

    @OID-110 @should @oidc-core-3.1.2.1 @ownUser
    Scenario: A user who is signed in is let through
      Given an app has signed a user in
      When the app checks in the background whether the user is signed in
      Then access is granted, unless every sign-in needs a page

    @OID-112 @should @oidc-core-3.1.2.2 @ownUser @expiryWait
    Scenario: An ID token that has expired still serves as a hint
      Given an app whose user is let through in the background holds an ID token that has expired
      When the app checks in the background whether the user is signed in
      Then access is granted

    @OID-120 @must @oidc-core-3.1.2.1
    Scenario: A request for no page and for a login is refused
      Given an app is ready to sign a user in
      When the user follows the link with "prompt" set to "none login"
      Then no access is granted

    @OID-130 @must @oidc-core-3.1.2.2 @ownUser
    Scenario: One user is not let through for another
      Given an app has signed a user in
      And another user has signed in to that app in their own browser
      When the app checks in that browser whether the first user is signed in
      Then no access is granted

    @OID-135 @must @oidc-core-3.1.2.2 @oidc-core-5.5.1 @ownUser
    Scenario: One user is not let through for another whom the app asks for by name
      Given an app has signed a user in
      And another user has signed in to that app in their own browser
      When the app checks in that browser with a claims request for the first user's sub
      Then no access is granted

    @OID-140 @must @oidc-core-3.1.2.2 @ownUser
    Scenario Outline: A hint that the server did not issue is refused
      Given an app has signed a user in
      When the app checks in the background with an ID token that is <case>
      Then no access is granted

      Examples:
        | id       | case                 |
        | OID-140a | signed by a stranger |
        | OID-140b | not signed           |

  Rule: An app can ask for a fresh login
    Before a payment, an old session is not proof enough.

    @OID-200 @must @oidc-core-3.1.2.3
    Scenario: The user logs in again on request
      Given an app has signed a user in
      When the user opens the link with "prompt" set to "login"
      Then the user has to log in again

    @OID-210 @must @oidc-core-3.1.2.1 @ownUser
    Scenario: A login that is too old is not accepted
      Given an app has signed a user in
      And 3 seconds have passed
      When the user opens the link with "max_age" set to "1"
      Then the user has to log in again

    @OID-212 @must @oidc-core-3.1.2.1 @ownUser @expiryWait
    Scenario: A login that is too old is not accepted in the background either
      Given an app has signed a user in
      And 3 seconds have passed
      When the app checks in the background for a login of the last second
      Then no access is granted

    @OID-215 @must @oidc-core-3.1.2.1 @ownUser @expiryWait
    Scenario: An age of zero is a limit too
      Given an app has signed a user in
      And 2 seconds have passed
      When the user opens the link with "max_age" set to "0"
      Then the user has to log in again

    @OID-220 @must @oidc-core-3.1.2.1
    Scenario: The app learns when the login took place
      Given an app is ready to sign a user in
      When the user follows the link with "max_age" set to "10000"
      Then the ID token has the right "auth_time"

    @OID-223 @must @oidc-core-2 @oidc-core-15.1
    Scenario: The app can ask for the time of the login by name
      Given an app is ready to sign a user in, on a server that takes requests for single claims
      When the user follows the link that calls "auth_time" essential
      Then the ID token has the right "auth_time"

    @OID-226 @must @oidc-core-2 @ownUser
    Scenario: An old login is not passed off as a fresh one
      Given an app has signed a user in
      And 3 seconds have passed
      When the user follows the link with "max_age" set to "10000"
      Then the ID token dates the login from the first sign-in

    @OID-228 @must @oidc-core-2 @ownUser @expiryWait
    Scenario: A fresh login is not reported as the old one
      Given an app has signed a user in
      And 2 seconds have passed
      When the user follows the link for a fresh, dated login
      Then the ID token dates the login from the second sign-in

    @OID-229 @must @oidc-core-5.5.1.1 @ownUser
    Scenario: A login is not passed off as the stronger one that the app insists on
      Given an app has signed a user in
      When the app checks in the background for a kind of login that the server does not have
      Then no access is granted

    @OID-230 @should @oidc-core-3.1.2.1 @ownUser
    Scenario: The user consents again on request
      Given an app has signed a user in
      When the user follows the link with "prompt" set to "consent"
      Then the user is asked for consent
