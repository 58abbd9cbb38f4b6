// Runs each program whose URL it is sent, and answers with what that printed or threw. One process
// serves them all, so the packages are loaded and compiled only once.
let printed = "";
process.stdout.write = (text) => Boolean((printed += text));

process.on("message", async (url) => {
  printed = "";
  const failure = await import(url).then(
    () => null,
    (error) => error.stack,
  );
  process.send({ printed, failure });
});
