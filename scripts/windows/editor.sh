# The editor's window: a real stroke, and Ctrl+S. Sourced by scripts/test-windows, in the unpacked archive.

# Whether the middle of the screen has taken on the colours of land.
shows_land() {
  import -window root -crop 200x100+540+330 "$scratch/middle.png"
  [ "$(convert "$scratch/middle.png" -format '%[fx:mean.g > mean.b + 0.04]' info:)" = 1 ]
}

windows new meadow --size 400 >/dev/null
windows meadow >editor.out 2>&1 &
check "the editor opens" await xdotool search --name 'meadow.*Understory'
check "and shows the world" await shows_land
xdotool mousemove 600 380 sleep 0.5 mousedown 1
for x in 620 640 660 680; do
  xdotool sleep 0.3 mousemove "$x" 380
done
xdotool mouseup 1
check "a stroke is journalled" await is_listed meadow/.understory '*.journal'
import -window root "$scratch/editor.png"
xdotool key ctrl+s
check "and saved" await is_listed meadow/layers '*.tile'
