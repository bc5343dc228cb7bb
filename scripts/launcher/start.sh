# shellcheck shell=bash disable=SC2154
# Starts Java for a command, from source and in the packaged app alike. Whoever sources this sets:
#   java, classes  the program and its class path
#   launcher       the script by which git can start this Soba again
#   cache          a folder for class archives, which hold for this class path only
options_folder=$(dirname "${BASH_SOURCE[0]}")
main=dev.soba.app.cli.Main

# Java takes the encoding of file names and arguments from the locale, and the C locale has only ASCII.
if [ "$(locale charmap 2>/dev/null)" != UTF-8 ] && [ "$(uname)" != Darwin ]; then
  export LC_ALL=C.UTF-8
fi

# Makes the archive $1 from lists of loaded classes, so that later starts need not parse them. Soba also runs without.
archive_classes() {
  local archive=$cache/$1 draft=$cache/$1.$$
  shift
  sed 's/ id: [0-9]*$//' "$@" | awk '!seen[$0]++' >"$draft.txt" &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$draft.txt" -XX:SharedArchiveFile="$draft" -cp "$classes" &&
    mv -f "$draft" "$archive"
  rm -f "$draft" "$draft.txt" "$@"
}

start() {
  local kind=window archive
  case ${1:-} in
    new | check | format | nodes | export | merge | schema | -*) kind=brief archive=classes.jsa ;;
    serve | data) kind=$1 archive=classes.jsa ;;
    *) archive=window.jsa ;;
  esac
  local options=("@$options_folder/$kind.options" -Dsoba.launcher="$launcher" -Dfile.encoding=UTF-8 -Xshare:auto -Xlog:disable)
  if [ -f "$cache/$archive" ]; then
    options+=(-XX:SharedArchiveFile="$cache/$archive")
  elif [ $kind = window ] && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    # Only a real window shows which classes it needs. The first one lists them, and they are archived once it has ended.
    local list=$cache/window.$$.classes
    options+=(-XX:DumpLoadedClassList="$list")
    archive_after_exit "$list" </dev/null >/dev/null 2>&1 &
  fi
  exec "$java" "${options[@]}" -cp "$classes" $main "$@"
}

# Java has taken over this script's process, so that signals reach it.
archive_after_exit() {
  trap '' HUP
  while kill -0 $$; do sleep 1; done
  if grep -q '^dev/soba/app/launcher/Launcher\b' "$1"; then archive_classes window.jsa "$1"; else rm -f "$1"; fi
}
