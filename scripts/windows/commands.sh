# The command line, the player, saving and recovery. Sourced by scripts/test-windows, in the unpacked archive.

cat >edits.jsonl <<'END'
{"op":"paint","biome":"forest","radius":40,"points":[[100,60]]}
{"op":"sculpt","tool":"raise","radius":30,"strength":0.5,"points":[[100,60]]}
{"op":"road","id":"con","points":[[20,130],[180,130]]}
{"op":"place","id":"camp","asset":"tent","at":[90,120]}
{"op":"place","id":"aux","asset":"respawn","at":[100,130]}
{"op":"mission","id":"rest","definition":{"start":"go","tasks":{"go":{"type":"go_to","target":"camp"}}}}
{"op":"save"}
{"op":"rename","id":"camp","to":"x"}
{"op":"rename","id":"x","to":"Camp"}
{"op":"save"}
END
cat >questions.jsonl <<'END'
{"op":"entity","id":"Camp"}
{"op":"way","id":"con"}
{"op":"probe","points":[[100,60]]}
{"op":"instances","region":[0,0,200,200],"countOnly":true}
{"op":"play","at":[100,130]}
{"op":"step","ticks":300,"move":[0,-1],"run":true}
END

windows new world --size 200 >new.out
check "new makes a world" test -f world/project.json
windows run world edits.jsonl >edits.out
check "a change of capitals keeps the file" is_listed world/entities Camp.json
check "reserved names get safe files" test -f 'world/roads/con~.json' -a -f 'world/entities/aux~.json'
windows run world questions.jsonl >windows.out
linux run world questions.jsonl >linux.out
check "heights, plants and the game's hash are those of Linux" cmp windows.out linux.out

windows render world --out frame.png --size 320x180 >render.out
linux render world --out linux.png --size 320x180 >/dev/null 2>&1
check "render draws what Linux draws" test "$(compare -metric AE -fuzz 2% frame.png linux.png null: 2>&1)" -lt 60

windows bake world --out packs >bake.out
check "bake writes packs" has '"tiles":1,' bake.out
windows play packs --frames 5 --size 640x360 >play.out
check "the player runs" has '"frames":5,' play.out

cp "$root/scripts/windows/HoldAndCrash.java" .
in_wine "$jdk/bin/java.exe" HoldAndCrash.java >held.out
check "a save waits for files that are held" test "$(grep -c '"ok":true' held.out)" = 4
check "and then deletes" test ! -e 'world/roads/con~.json'
check "and replaces them" has '"yaw": 30' world/entities/Camp.json
check "a crash saves nothing" test ! -e world/entities/unsaved.json
windows recover world >recover.out
check "and its edit is recovered" test -f world/entities/unsaved.json
