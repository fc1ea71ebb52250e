/** On each line, words that a visitor and a manual may use for the same thing. Each stands for all its forms. */
export const ENGLISH_SYNONYMS = `
admin administrator administration
another other different foreign remote
arg argument
argument parameter
attach append add
auth authentication
automatic automatically auto
average mean
background asynchronous daemon
begin start
big large huge
broken corrupt damaged
buy purchase order
change modify alter edit update set amend adjust
check test verify validate determine
comment note message
compare difference diff differ
compress zip pack shrink
compute calculate
computer machine host server
config configuration
connect connection link
console terminal shell
contain include
convert cast transform turn
copy duplicate clone replicate
count frequency often occurrence
crash fail die
create make add new define build generate
credentials password secret
current present now active
date day
db database
decimal digit precision
delete remove drop erase discard clear rid purge wipe
deprecated obsolete outdated
dict dictionary
dir directory
disable deactivate
disk storage drive
doc documentation manual guide
download fetch pull
earlier previous old past history
empty blank null missing
enable activate
end finish
enter type input prompt
env environment
error exception failure
example sample
export dump backup
extract unpack unzip decompress
find search locate lookup look
fix repair correct resolve solve
folder directory
function method procedure routine
get fetch retrieve obtain return
give grant allow permit let
help support
hide suppress silence quiet
ignore skip exclude omit
info information details
install setup configure
int integer
integrity validity consistency
item element member
join concatenate combine merge glue
kind type
largest maximum biggest highest
latest last recent newest
letter character
lib library
limit maximum restrict cap constraint caveat
link reference pointer
location path place
login authenticate signin
loop iterate repeat
lost missing
mail email
main primary master
measure profile benchmark
name identifier
nested recursive
notify signal alert tell told
number count many
option flag setting configuration parameter preference
overview introduction tutorial basics
param parameter
part portion subset partial
people person user
permission privilege access
pick choose select
picture image photo
prevent forbid deny block reject refuse restrict avoid
price cost fee
problem issue trouble bug
program script application app
random shuffle
read load open parse
regex regexp
rename move
replace substitute swap
replica standby secondary mirror
repo repository
require need must
requirement prerequisite dependency
reverse invert backwards
row record entry
run execute launch start invoke call
same identical equal duplicate
save store write keep persist record remember
schedule periodic
secure encrypt protect
send upload push publish
separate isolate independent
several multiple many
share distribute
shorten truncate abbreviate trim strip
show display list print view see inspect report output
simultaneous concurrent parallel
size length big
smallest minimum lowest
sort order
space whitespace
speed performance fast faster slow quick optimize
split divide break separate
stop kill terminate abort cancel quit exit interrupt halt
structure layout format organization
stuck hang frozen blocked
temporary temp
text string
time duration long
total sum
undo revert restore reset rollback recover
unique distinct
upgrade update migrate
uppercase lowercase case
user role account
var variable
version release revision
wait sleep delay pause suspend
watch monitor track
web http internet url website
whole entire full complete everything
`;
