// Run by gjs: a window that holds one WebKitGTK view and nothing else. Debian's MiniBrowser cannot
// stand in, because it asks in dialogs of its own which file to open and where to save one.
// It takes orders on standard input and reports on standard output, one line of JSON each.
import "cairo";
import Gio from "gi://Gio";
import GLib from "gi://GLib";
import Gtk from "gi://Gtk?version=3.0";
import WebKit from "gi://WebKit2?version=4.1";

const [address, downloads, language] = ARGV;
const report = (event, detail) => print(JSON.stringify({ event, detail }));

Gtk.init(null);
const context = WebKit.WebContext.new_ephemeral();
context.set_preferred_languages([language]);
context
  .get_website_data_manager()
  .set_network_proxy_settings(WebKit.NetworkProxyMode.NO_PROXY, null);
context.connect("download-started", (_context, download) => {
  download.connect("decide-destination", (_download, name) => {
    const path = GLib.build_filenamev([downloads, GLib.uuid_string_random()]);
    download.set_destination(GLib.filename_to_uri(path, null));
    download.connect("finished", () => report("download", { name, path }));
    return true;
  });
});

const view = new WebKit.WebView({
  web_context: context,
  settings: new WebKit.Settings({
    enable_developer_extras: true,
    hardware_acceleration_policy: WebKit.HardwareAccelerationPolicy.NEVER,
  }),
});
let chooser;
view.connect("run-file-chooser", (_view, request) => {
  chooser = request;
  report("filechooser");
  return true;
});
view.connect("load-changed", (_view, stage) => {
  if (stage === WebKit.LoadEvent.FINISHED) report("load");
});

const frame = new Gtk.Window({ decorated: false, child: view });
frame.show_all();
frame.present();
view.grab_focus();
view.load_uri(address);

const orders = {
  resize: ({ width, height }) => frame.resize(width, height),
  choose: (paths) => chooser.select_files(paths),
  snapshot: (path) =>
    view.get_snapshot(
      WebKit.SnapshotRegion.VISIBLE,
      WebKit.SnapshotOptions.NONE,
      null,
      (_view, result) => {
        view.get_snapshot_finish(result).writeToPNG(path);
        report("snapshot");
      },
    ),
};
const input = new Gio.DataInputStream({ base_stream: new Gio.UnixInputStream({ fd: 0 }) });
function readOrder() {
  input.read_line_async(GLib.PRIORITY_DEFAULT, null, (_input, result) => {
    const [line] = input.read_line_finish_utf8(result);
    if (line === null) return Gtk.main_quit();
    const { order, detail } = JSON.parse(line);
    orders[order](detail);
    readOrder();
  });
}
readOrder();
Gtk.main();
