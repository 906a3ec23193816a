# Runs LibreOffice for as long as standard input stays open, then removes every trace of it.
# The kernel closes that pipe however the parent ends, kill -9 included.
#
# Arguments: the process's folder, the names of its two pipes, and the command. $PROFILE holds its settings.
folder=$1 pipe=$2 instance_pipe=$3
shift 3
umask 077
# A signal to the whole group must leave us alive to clean up, and the parent free to finish its work.
trap '' HUP INT TERM PIPE
exec 3<&0

kill_tree() {
    kill -STOP "$1"
    for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do
        kill_tree "$child"
    done
    kill -KILL "$1"
}

if ! { mkdir -p "$folder/profile/user" && printf %s "$PROFILE" >"$folder/profile/user/registrymodifications.xcu"; }; then
    rm -rf "$folder"
    exit 1
fi

# 81 asks for a restart, which is normal with a new profile.
for _ in 1 2 3; do
    "$@" </dev/null 3<&- &
    office=$!
    { read -r _ <&3; kill_tree "$office"; } >/dev/null 2>&1 &
    watcher=$!
    wait "$office"
    status=$?
    kill -KILL "$watcher" 2>/dev/null
    [ "$status" = 81 ] || break
done

rm -rf "$folder"
rm -f /tmp/OSL_PIPE_*_"$pipe" /var/tmp/OSL_PIPE_*_"$pipe" /tmp/OSL_PIPE_*_"$instance_pipe" /var/tmp/OSL_PIPE_*_"$instance_pipe"
exit "$status"
