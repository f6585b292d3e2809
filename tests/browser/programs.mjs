// The browser tests share these programs, and ways to find their strokes in a picture.

/** A short one in each language, none with a line that the editor would indent by itself. */
export const PROGRAMS = {
  binary: "position 10 10\ndirection right\npen down 15 0 0\nmove 30\ndirection up\nmove 20",
  hex: "F0 A0 4000 4000 417F 417F 80 4001 C0 5000 4000 4000 5000",
  vm: "movi tx,40\nmovi r1,90\npendown\nfwd r1\nmovi tr,60\nfwd r1\nexit",
  script: "setposition 99 99\nforward 300\nright 120\nforward 300",
  ludus: '[["forward", 90], ["right", 0.3], ["forward", 70]]',
};

/** A thick red line across the middle of a small black canvas, in four steps. */
export const RED_LINE = {
  format: "script",
  "set.size": "200x100",
  code: "setposition 20 50\nsetcolor 255 0 0\nsetthickness 30\nforward 160",
};

/** How many pixels of a decoded picture are the red of RED_LINE. */
export function redPixels({ data }) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) if (data[at] > 245 && data[at + 1] < 10 && data[at + 2] < 10) count++;
  return count;
}

/** How many pixels of a decoded picture are close to a colour. */
export function countPixels({ data }, color) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (color.every((channel, index) => Math.abs(data[at + index] - channel) < 12)) count++;
  }
  return count;
}

export const EMPTY = { format: "script", code: "", "set.size": "200x100" };

export const ENDLESS = { format: "vm", code: "movi r1,0\njmp r1" };
