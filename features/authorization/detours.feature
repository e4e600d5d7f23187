@core @ownUser
Feature: Links that wait for a login
  While a user logs in, the server keeps the link in a form, a cookie or an address, and copies it from page to page.

  Rule: Nothing of a link is lost on the way
    A page that copies only the usual parameters drops the state, the address, the response mode, the challenge, the nonce or max_age.

    @AUT-570 @must @rfc6749-4.1.2 @rfc7636-4.4 @oidc-core-2
    Scenario Outline: A link with every option comes through whole
      Given an app is ready to ask a user for access
      When the user follows a link with every option, and logs in <how>
      Then the answer and its code have all that the link asked for

      Examples:
        | id | case | how |
        | AUT-570a | a wrong password | after a wrong password |
        | AUT-570b | a second factor | with a second factor |
        | AUT-570c | a pushed request | for a pushed request |
        | AUT-570d | a signed request | for a signed request |

      @expiryWait
      Examples:
        | id | case | how |
        | AUT-570e | a login that is too old | again, since their login is too old |
