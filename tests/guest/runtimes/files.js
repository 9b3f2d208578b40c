// SPDX-License-Identifier: GPL-2.0
// Node's ways to write a file, on each device.
//
// usage: node files.js SIMULATED-PANEL DEVICE...

const fs = require('fs');
const { pipeline } = require('stream/promises');

const [panel, ...devices] = process.argv.slice(2);

function check(path, wanted) {
	const got = fs.readFileSync(path, 'utf8').trim().split(/\s+/).join(' ');

	if (got !== wanted)
		throw new Error(`${path}: wanted "${wanted}", got "${got}"`);
}

function copy(device, options) {
	return pipeline(fs.createReadStream('/run/text'), fs.createWriteStream(device, options));
}

async function main() {
	for (const device of devices) {
		fs.writeFileSync(device, '\fwrite\n');
		fs.appendFileSync(device, 'append\n');
		await fs.promises.appendFile(device, 'promise\n');
		await copy(device, { flags: 'a' });
		check(`${panel}/text`, 'write append promise copied');
		if (device.includes('tty'))
			continue;

		// A stream with a start uses pwrite().
		fs.writeFileSync(device, '\f');
		await copy(device, { flags: 'r+', start: 0 });
		check(`${panel}/text`, 'copied');
		check(device, 'copied');
	}
}

main();
