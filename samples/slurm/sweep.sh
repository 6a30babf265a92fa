#!/bin/bash
# Runs `recomb sweep` as a Slurm job array, and merges the pieces once every task has ended.
#
#   samples/slurm/sweep.sh PIECES POINTS.csv RESULT.csv --z 1400:800:100 [more flags of recomb sweep]
#
# Run it where jobs are submitted, in a folder that the nodes share, with recomb on the PATH. CPUS is the number of cores
# of a task; sbatch's own variables, such as SBATCH_PARTITION and SBATCH_TIMELIMIT, set the rest.
set -euo pipefail

if (($# < 5)); then
    echo "usage: $0 PIECES POINTS.csv RESULT.csv --z LIST [flags]" >&2
    exit 2
fi

pieces=$1 points=$2 result=$3
shift 3

# A new folder, so that no piece of an earlier sweep can be merged by mistake.
folder=$(mktemp -d "$result.pieces.XXXX")

array=$(sbatch --parsable --job-name=sweep --array="1-$pieces" --cpus-per-task="${CPUS:-1}" --output="$folder/%a.log" /dev/stdin "$folder" "$points" "$@" <<'JOB'
#!/bin/bash
folder=$1
shift
exec recomb sweep "$@" --threads "$SLURM_CPUS_PER_TASK" \
    --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" --out "$folder/$SLURM_ARRAY_TASK_ID.csv"
JOB
)

# afterany: a task with a bad row exits with 2, but still writes its other rows. Naming each piece makes a lost one an error.
sbatch --job-name=merge --dependency="afterany:${array%%;*}" --output="$folder/merge.log" /dev/stdin "$folder" "$pieces" "$result" <<'JOB'
#!/bin/bash
files=()
for ((i = 1; i <= $2; i++)); do files+=("$1/$i.csv"); done
exec recomb merge "${files[@]}" --out "$3"
JOB

echo "Job array ${array%%;*} writes its pieces and logs to $folder."
