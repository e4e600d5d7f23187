@oidc @ownUser @expiryWait
Feature: The times in an ID token
  An app cannot see the login. It goes by auth_time, since anyone at the browser can take a demand out of its link.

  Rule: Only a password that was accepted moves the time of the login
    Otherwise whoever finds an unattended browser passes for someone who has just logged in.

    @OID-280 @must @oidc-core-2
    Scenario Outline: A login that did not take place is not reported
      Given an app has signed a user in
      And 3 seconds have passed
      And someone at that browser has <attempt> at a demand for a login
      When the user follows the link with "max_age" set to "10000"
      Then the ID token dates the login from the first sign-in

      Examples:
        | id | case | attempt |
        | OID-280a | a page left open | typed nothing |
        | OID-280b | a wrong password | typed a wrong password |

  Rule: Each login moves it
    Otherwise the app turns away a user who has just done what it asked.

    @OID-282 @must @oidc-core-2 @oidc-core-3.1.2.1
    Scenario: A login that max_age brought about is reported
      Given an app has signed a user in
      And 3 seconds have passed
      When the user follows the link with "max_age" set to "2"
      Then the ID token dates the login from the second sign-in

    @OID-284 @must @oidc-core-2
    Scenario: The session remembers a new login
      Given an app has signed a user in
      And 2 seconds have passed
      And the user has logged in again on demand
      When the user follows the link with "max_age" set to "10000"
      Then the ID token dates the login from after the first sign-in

    # A server may ask for a login whenever it likes.
    @OID-286 @should @houseRule
    Scenario: A login that is young enough is accepted
      Given an app has signed a user in
      And 2 seconds have passed
      And the user has signed in again with no password
      When the user opens the link with "max_age" set to "600"
      Then the user is not asked to log in again

  Rule: A refresh brings an ID token that can still be used
    Apps refresh when their tokens have run out.

    @IDT-055 @must @oidc-core-2 @oidc-core-12.2
    Scenario: The new ID token does not expire with the first
      Given an app that can refresh its tokens holds an ID token that has expired
      When the app tries to refresh its tokens
      Then a new ID token expires after it was issued
