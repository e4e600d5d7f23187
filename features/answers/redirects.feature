@core @last @productionSafe
Feature: Every redirect of the run
  A server answers an app from many places in its code, and each of them has to keep the same rules.

  Rule: An app can tell that an answer is meant for it, and who sent it
    One path that forgets this is all that a forger needs.

    @ANS-010 @must @rfc6749-4.1.2 @rfc6749-4.1.2.1
    Scenario: The state comes back in every answer to an app
      Given apps have sent users to the server, with good and bad requests
      When all the server's answers in this run are taken together
      Then each answer to an app brings its state back unchanged

    @ANS-020 @must @rfc9207-2
    Scenario: Every answer to an app names its issuer
      Given apps have sent users to the server, with good and bad requests
      When all the server's answers in this run are taken together
      Then each answer to an app names the issuer

  Rule: No cache keeps an answer that is posted to an app
    The page holds a code or a token, and the back button would post it again.

    @ANS-040 @should @houseRule
    Scenario: Every page that posts a code or a token forbids caching
      Given apps have sent users to the server, with good and bad requests
      When all the server's answers in this run are taken together
      Then each page that posts a code or a token to an app forbids caches to store it

  Rule: A password goes no further than the page that asked for it
    After a 307 or 308 redirect, a browser posts the same form again to the next address.

    @ANS-030 @must @rfc9700-4.12
    Scenario: No login is answered with a redirect that repeats it
      Given users have logged in, consented and approved devices
      When all the server's answers in this run are taken together
      Then no answer to a login form makes the browser post it again
