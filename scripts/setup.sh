# shellcheck shell=bash
# Finds the programs that ./run needs, and installs those that are missing. build.ps1 does so on Windows.
# A find_ function puts what it finds first on PATH; a need_ function ends the run if nothing helps.

# shellcheck source=scripts/installers.sh
source scripts/installers.sh

MIN_JAVA=21
# Vaadin uses no other major version, not even a newer one.
NODE_MAJOR=24

# give_up WHAT ADVICE
give_up() {
  printf '\n%s is missing and could not be installed from here. Install it, then run this again.\n%s\n' "$1" "$2" >&2
  exit 1
}

# use_program FILE
use_program() {
  [ "$1" = "$(command -v "${1##*/}")" ] || PATH=${1%/*}:$PATH
}

# Homebrew leaves its JDKs and versioned formulae off PATH.
brew_folder() { has brew && echo "$(brew --prefix)/opt"; }

use_jdk() {
  local version
  [ -x "$1/bin/javac" ] || return
  version=$("$1/bin/javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge $MIN_JAVA ] || return
  # shellcheck disable=SC2034 # ./run reads it.
  jdk_version=$version
  export JAVA_HOME="$1" PATH="$1/bin:$PATH"
}

# The java on PATH is often a link or a wrapper, so it is asked where it lives.
default_jdk() {
  has java && java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p'
}

find_jdk() {
  local folders folder jdk
  local usual=/usr/lib/jvm:/usr/lib64/jvm:/usr/java:/opt/java:/Library/Java/JavaVirtualMachines
  usual+=:$HOME/Library/Java/JavaVirtualMachines:$HOME/.sdkman/candidates/java:$HOME/.jdks
  for jdk in "${JAVA_HOME:-}" "$(default_jdk)" "$tools/jdk/lib/jvm"; do
    [ -n "$jdk" ] && use_jdk "$jdk" && return
  done
  IFS=: read -ra folders <<<"${JDK_FOLDERS-$usual}:$(brew_folder)"
  for folder in "${folders[@]}"; do
    [ -d "$folder" ] || continue
    for jdk in "$folder"/*; do
      use_jdk "$jdk/libexec/openjdk.jdk/Contents/Home" || use_jdk "$jdk/Contents/Home" || use_jdk "$jdk" || continue
      return
    done
  done
  return 1
}

need_jdk() {
  find_jdk && return
  from_apt openjdk-25-jdk-headless && find_jdk && return
  from_apt openjdk-21-jdk-headless && find_jdk && return
  from_brew openjdk@21 && find_jdk && return
  from_conda jdk "openjdk>=$MIN_JAVA,<26" && find_jdk && return
  give_up "A JDK $MIN_JAVA or newer" "\
  Debian 13, Ubuntu:  sudo apt-get install openjdk-21-jdk-headless
  Fedora:             sudo dnf install java-latest-openjdk-devel
  macOS:              brew install openjdk@21
  anywhere:           install micromamba or conda, with which ./run fetches one; or unpack a JDK,
                      such as Eclipse Temurin, and name its folder in JAVA_HOME"
}

find_maven() {
  local mvn
  for mvn in "$(command -v mvn)" "$tools/maven/bin/mvn"; do
    [ -x "$mvn" ] || continue
    case "$("$mvn" --batch-mode --version 2>&1)" in
      *"Apache Maven 3."[0-7].*) ;;
      *"Apache Maven "*) use_program "$mvn" && return ;;
    esac
  done
  return 1
}

need_maven() {
  find_maven && return
  from_apt maven && find_maven && return
  from_brew maven && find_maven && return
  # Its only dependency is a second JDK.
  from_conda maven "maven>=3.9,<4" --no-deps && find_maven && return
  give_up "Maven 3.8 or newer" "\
  Debian, Ubuntu:  sudo apt-get install maven
  Fedora:          sudo dnf install maven
  macOS:           brew install maven"
}

# Vaadin passes over a Node that has no npm at this place beside it.
is_node() {
  [ -x "$1" ] && [ -f "${1%/*}/../lib/node_modules/npm/bin/npm-cli.js" ] && [[ $("$1" --version) == v$NODE_MAJOR.* ]]
}

find_node() {
  local node
  for node in "$(command -v node)" "$tools/node/bin/node" "$(brew_folder)/node@$NODE_MAJOR/bin/node" \
    "$HOME"/.nvm/versions/node/v"$NODE_MAJOR".*/bin/node "$HOME"/.vaadin/node-v"$NODE_MAJOR".*/bin/node; do
    is_node "$node" && use_program "$node" && return
  done
  return 1
}

node_from_npm() {
  has npm || from_apt npm || return
  # The package "node" brings no npm.
  from_npm node "node@$NODE_MAJOR" npm@11
}

node_from_vaadin() {
  local folder
  echo "Letting Vaadin download Node $NODE_MAJOR into $tools/node"
  # Vaadin has no goal for the download alone.
  mvn --batch-mode --quiet compile || return
  # Vaadin can download only into the home folder. find_node saw no Node there before.
  for folder in "$HOME"/.vaadin/node-v"$NODE_MAJOR".*; do
    is_node "$folder/bin/node" && mkdir -p "$tools" && rm -rf "$tools/node" && mv "$folder" "$tools/node" && return
  done
  return 1
}

need_node() {
  find_node && return
  from_apt nodejs $NODE_MAJOR && find_node && return
  from_brew node@$NODE_MAJOR && find_node && return
  from_conda node nodejs=$NODE_MAJOR && find_node && return
  node_from_npm && find_node && return
  node_from_vaadin && find_node && return
  give_up "Node $NODE_MAJOR with npm" "  Any installation on PATH will do, as will one by nvm."
}

need_build_tools() {
  need_maven
  need_node
}

find_chromium() {
  local browser
  [ -x "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome && return
  for browser in "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" /Applications/Chromium.app/Contents/MacOS/Chromium; do
    [ -x "$browser" ] && export CHROMIUM="$browser" && return
  done
  return 1
}

need_chromium() {
  find_chromium && return
  from_apt chromium && find_chromium && return
  from_brew chromium && find_chromium && return
  give_up "Chromium or Chrome" "  CHROMIUM names a browser that is not on PATH."
}
