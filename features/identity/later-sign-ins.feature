@oidc
Feature: Signing in, whatever came before
  Few sign-ins are a user's first, and a server answers the others from what it remembers.

  Rule: A demand for a fresh login holds at every visit
    Whoever finds an unattended browser picks the way in on which the server does not ask.

    @OID-240 @must @oidc-core-3.1.2.3 @ownUser
    Scenario Outline: The user logs in again however the app asked for that
      Given an app has signed a user in
      And <circumstance>
      When the user opens the link with "prompt" set to "<prompt>"
      Then the user has to log in again

      Examples:
        | id       | case                    | circumstance                                            | prompt        |
        | OID-240a | a pushed request        | the app pushes its request first                        | login         |
        | OID-240b | beside another demand   | a second app is ready to sign that user in              | consent login |
        | OID-240c | the same link once more | the user has left a demand for a login unanswered       | login         |
        | OID-240d | a second demand         | the user has logged in again on demand                  | login         |

    @OID-245 @must @oidc-core-3.1.2.1 @ownUser @expiryWait
    Scenario Outline: A login's age counts from the login
      Given an app has signed a user in
      And 4 seconds have passed
      And <circumstance>
      When the user opens the link with "max_age" set to "2"
      Then the user has to log in again

      Examples:
        | id       | case                    | circumstance                                   |
        | OID-245a | after a further sign-in | the user has signed in again with no password  |
        | OID-245b | for a second app        | a second app is ready to sign that user in     |
        | OID-245c | a pushed request        | the app pushes its request first               |

    @OID-250 @must @oidc-core-2 @ownUser @expiryWait
    Scenario: A second app is not told that the login is fresh
      Given an app has signed a user in
      And 3 seconds have passed
      And a second app is ready to sign that user in
      When the user follows the link with "max_age" set to "10000"
      Then the ID token dates the login from the first sign-in

    @OID-252 @must @oidc-core-2 @ownUser @expiryWait
    Scenario: A refresh does not pass for a login at the next sign-in
      Given an app that can refresh its tokens has signed a user in
      And 3 seconds have passed
      And the app has refreshed its tokens once
      When the user follows the link with "max_age" set to "10000"
      Then the ID token dates the login from the first sign-in

    @OID-254 @must @oidc-core-3.1.2.1 @ownUser @expiryWait
    Scenario: A refresh does not spare the user a fresh login
      Given an app that can refresh its tokens has signed a user in
      And 4 seconds have passed
      And the app has refreshed its tokens once
      When the user opens the link with "max_age" set to "2"
      Then the user has to log in again

    # OpenID Connect Core counts from the user's last login, and does not say in which browser.
    @OID-255 @should @houseRule @ownUser @expiryWait
    Scenario: A login in another browser does not spare this one a fresh login
      Given an app has signed a user in
      And 4 seconds have passed
      And the user has logged in from another browser
      When the user opens the link with "max_age" set to "2"
      Then the user has to log in again

    @OID-256 @should @houseRule @ownUser @expiryWait
    Scenario: A login in another browser does not pass for one in this
      Given an app has signed a user in
      And 3 seconds have passed
      And the user has logged in from another browser
      When the user follows the link with "max_age" set to "10000"
      Then the ID token dates the login from the first sign-in

    @OID-258 @should @oidc-core-3.1.2.1 @ownUser
    Scenario: A demand for consent is not lost beside a demand for a login
      Given an app has signed a user in
      When the user follows the link with "prompt" set to "login consent"
      Then the user is asked for consent

  Rule: An ID token as a hint names a user, and lets nobody in
    An app that asks about one user would take another's tokens for theirs, and every app that a user signs in to holds such a hint.

    @OID-102 @must @oidc-core-3.1.2.3
    Scenario: A hint is no login
      Given an app has signed a user in
      When a visitor checks in the background with that user's ID token as the hint
      Then nothing is granted to the app

    @OID-132 @must @oidc-core-3.1.2.2 @ownUser
    Scenario: A link for one user brings no tokens of another who is signed in
      Given an app has signed a user in
      When another user who is signed in follows a link with the first user's ID token as its hint
      Then the app gets no tokens of that other user

    @OID-133 @must @oidc-core-3.1.2.2 @ownUser
    Scenario Outline: A link for one user brings no tokens of another who logs in for it
      Given an app has signed a user in
      When another user logs in from <browser>, for a link that names the first by <naming>
      Then the app gets no tokens of that other user

      Examples:
        | id | case | browser | naming |
        | OID-133a | a first login | a new browser | their ID token |
        | OID-133b | a second login | the first user's browser | their ID token |
        | OID-133c | a claims request | a new browser | a claims request |

  Rule: Only a user's own login stands for them
    Anyone can write a name in a link, and the last person at a computer may have copied its cookies.

    @OID-103 @must @oidc-core-3.1.2.3 @ownUser
    Scenario: A user's name as a hint does not bring their tokens
      Given an app has signed a user in
      When a visitor and another user follow links with the first user's name as a hint
      Then the app gets no tokens of the first user

    @SES-052 @should @houseRule @ownUser
    Scenario: The cookies of one user's session do not come to stand for the next user
      Given an app has signed a user in
      And someone has copied the user's cookies
      When another user logs in from that browser, and the copy is then used
      Then the app gets no tokens of that other user

  Rule: An ID token is about its own sign-in
    A value from an earlier one makes careful apps turn the user away.

    @IDT-080 @must @oidc-core-2
    Scenario: A sign-in with no nonce does not get an earlier one
      Given an app has signed a user in
      When the user follows the link without "nonce"
      Then the code's ID token lacks the earlier nonce

    @IDT-085 @must @oidc-core-2 @oidc-core-12.2 @ownUser
    Scenario Outline: The ID tokens of any grant stay sound through its refreshes
      Given the server signs users in
      When <app> signs a user in <route>, and refreshes twice
      Then each of those ID tokens has the claims of that sign-in

      Examples:
        | id       | case         | app          | route           |
        | IDT-085a | a public app | a public app | from a code     |
        | IDT-085b | a password   | an app       | from a password |
        | IDT-085c | a device     | an app       | from a device   |

  Rule: Userinfo goes by the token that it is shown
    What the user once allowed, or another token may see, is no business of this token's.

    @UIN-120 @should @oidc-core-5.4 @ownUser
    Scenario Outline: Claims follow the scopes of the token itself
      Given an app has signed a user in with the scope "email"
      And <since>
      When the app asks who the user is
      Then the answer has no details that belong to a scope that was not granted

      Examples:
        | id       | case               | since                                               |
        | UIN-120a | a narrower sign-in | an app has signed a user in                         |
        | UIN-120b | a narrower refresh | the app has refreshed its tokens for "openid" alone |

    @UIN-125 @should @oidc-core-5.3
    Scenario Outline: A token that came of no sign-in opens no details
      Given an app has signed a user in
      When the app asks who the user is, with <token>
      Then the request is refused

      Examples:
        | id       | case            | token                                   |
        | UIN-125a | an app's own    | a token of its own                      |
        | UIN-125b | no openid scope | a token that the user gave for an API   |

    @UIN-130 @should @oidc-core-5.3 @ownUser
    Scenario Outline: A token whose grant has ended no longer opens the details
      Given an app that can refresh its tokens has signed a user in
      When the app asks who the user is, before and after it <ending>
      Then the request is refused

      @rfc6749-4.1.2
      Examples:
        | id       | case            | ending           |
        | UIN-130a | a replayed code | replays its code |

      @rfc7009-2.1
      Examples:
        | id       | case         | ending                    |
        | UIN-130b | a revocation | revokes its refresh token |

  Rule: Signing out ends the session at the server
    Clearing the cookie does nothing about a copy of it, and the next person may open any app.

    @OUT-060 @should @houseRule @ownUser
    Scenario: A copy of the cookies is worthless after a sign-out
      Given an app that can sign users out has signed a user in
      And someone has copied the user's cookies
      When the app signs the user out by GET
      Then that copy lets nobody in

    @OUT-065 @must @oidc-logout-2 @ownUser
    Scenario: Signing out through one app ends the session for the others
      Given an app that can sign users out has signed a user in
      And the user has signed in to a second app too
      When the app signs the user out by GET
      Then the second app is not let in without a login

    @OUT-070 @should @houseRule @ownUser
    Scenario: A consent page that was left open is worthless after a sign-out
      Given an app that can sign users out has signed a user in
      And the user has left a consent page open
      When the app signs the user out by GET
      Then allowing on that page brings the app nothing
