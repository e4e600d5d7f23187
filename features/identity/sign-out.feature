@oidc @ownUser
Feature: Signing out
  An app can end the user's session at the server, and get the user back afterwards.

  Rule: Signing out ends the session
    The next person at that computer must not be let in.

    @OUT-010 @must @oidc-logout-2
    Scenario Outline: The session ends
      Given an app that can sign users out has signed a user in
      When the app signs the user out by <case>
      Then the user is signed out

      Examples:
        | id       | case |
        | OUT-010a | GET  |
        | OUT-010b | POST |

    @OUT-012 @must @oidc-logout-2
    Scenario: The session ends though the app wants nobody back
      Given an app that can sign users out has signed a user in
      When the app signs the user out with no return address
      Then the user is signed out

    @OUT-014 @must @oidc-logout-2
    Scenario: A browser's second session ends like its first
      Given an app that can sign users out has signed a user in
      And the user has signed out, and in again
      When the app signs the user out by GET
      Then the user is signed out

    @OUT-020 @must @oidc-logout-2
    Scenario: The app gets its state back
      Given an app that can sign users out and get them back has signed a user in
      When the app signs the user out by GET
      Then the user returns to the app with its state

    @OUT-022 @must @oidc-logout-2
    Scenario: A state full of punctuation comes back unchanged
      Given an app that can sign users out and get them back has signed a user in
      When the app signs the user out with a state full of punctuation
      Then the user returns to the app with its state

    @OUT-023 @must @oidc-logout-2
    Scenario Outline: The state comes back at every sign-out
      Given an app that can sign users out and get them back has signed a user in
      And <circumstance>
      When the app signs the user out with a state full of punctuation
      Then the user returns to the app with its state

      Examples:
        | id       | case             | circumstance                    |
        | OUT-023a | a posted request | the app posts its sign-out      |
        | OUT-023b | no session       | the user has signed out already |

    @OUT-025 @should @oidc-logout-2
    Scenario: The ID token from a refresh serves to sign out
      Given an app that can sign users out has signed a user in, and refreshed its tokens
      When the app signs the user out with the ID token from that refresh
      Then the user is signed out

    @OUT-030 @should @oidc-logout-2 @expiryWait
    Scenario: An ID token that has expired still serves to sign out
      Given an app that can sign users out holds an ID token that has expired
      When the app signs the user out by GET
      Then the user is signed out

  Rule: Only the user's own app signs them out unasked
    Otherwise any site could sign its visitors out with a hidden image.

    @OUT-050 @must @oidc-logout-2
    Scenario: Without an ID token, the user is asked first
      Given an app that can sign users out has signed a user in
      When a site opens the sign-out address with no ID token
      Then the user stays signed in until they agree

    @OUT-052 @must @oidc-logout-2
    Scenario Outline: No way of signing out without an ID token spares the question
      Given an app that can sign users out has signed a user in
      And <circumstance>
      When a site opens the sign-out address with no ID token
      Then the user is not signed out unasked

      Examples:
        | id | case | circumstance |
        | OUT-052a | an app's id | the app sends its id in place of its ID token |
        | OUT-052b | a posted request | the app posts its sign-out |

    # The text says what follows a yes, and nothing of a no.
    @OUT-057 @should @houseRule
    Scenario: A user who says no stays signed in
      Given an app that can sign users out has signed a user in
      When a site opens the sign-out address, and the user says no
      Then the user is still signed in

    @OUT-055 @must @oidc-logout-2
    Scenario Outline: An ID token that is not the user's own ends no session unasked
      Given an app that can sign users out has signed a user in
      When a site opens the sign-out address with <case>
      Then the user is not signed out unasked

      Examples:
        | id       | case                    |
        | OUT-055a | another user's ID token |
        | OUT-055b | a forged ID token       |

  Rule: A bad request sends the user nowhere
    Otherwise the server's good name leads people to any site.

    @OUT-100 @must @oidc-logout-2 @oidc-logout-3 @oidc-logout-4
    Scenario Outline: The user is sent on only where the request is sound
      Given an app that can sign users out and get them back has signed a user in
      When the app signs the user out with <case>
      Then the user is not sent on

      Examples:
        | id       | case                                      |
        | OUT-100a | a return address on another host          |
        | OUT-100b | a longer return address                   |
        | OUT-100c | an unknown return address and no ID token |
        | OUT-100d | another app's id                          |
        | OUT-100e | a forged ID token                         |
        | OUT-100f | another app's return address              |
        | OUT-100g | a parameter added to its return address   |

    @OUT-105 @must @oidc-logout-3
    Scenario Outline: No way of signing out sends the user to an address that is not the app's
      Given an app that can sign users out and get them back has signed a user in
      And <circumstance>
      When the app signs the user out with <address>
      Then the user is not sent on

      Examples:
        | id       | case             | circumstance                                  | address                          |
        | OUT-105a | a posted request | the app posts its sign-out                    | a return address on another host |
        | OUT-105b | no session       | the user has signed out already               | a return address on another host |
        | OUT-105c | no ID token      | the app sends its id in place of its ID token | a longer return address          |
