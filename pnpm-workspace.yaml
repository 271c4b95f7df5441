packages:
  - packages/*
  - apps/*
  - bench
  - examples/*

# No dependency needs an install script, and the root's `prepare` must not call itself.
ignoreScripts: true
confirmModulesPurge: false
updateNotifier: false
