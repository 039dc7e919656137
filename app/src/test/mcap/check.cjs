// node check.cjs FILE...: reads each file with the official reader, and prints a line of JSON for it.
// It fails on a wrong CRC or index, or on a schema that departs from Foxglove's.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { crc32 } = require("@foxglove/crc");
const { McapIndexedReader, McapStreamReader } = require("@mcap/core");
const foxglove = require("@foxglove/schemas/internal");
const protobuf = require("protobufjs");
const { FileDescriptorSet } = require("protobufjs/ext/descriptor");

function officialType(name) {
  const enums = Object.values(foxglove.foxgloveEnumSchemas).filter((it) => it.parentSchemaName === name);
  const source = foxglove.generateProto(foxglove.foxgloveMessageSchemas[name], enums);
  return protobuf.parse(source, { keepCase: true }).root.lookupType(`foxglove.${name}`);
}

function compareWithOfficial(ours) {
  const official = officialType(ours.name);
  const shape = (field) => [field.id, field.type.split(".").pop(), field.repeated];
  for (const field of ours.fieldsArray) {
    assert.ok(official.fields[field.name], `${ours.name} has no ${field.name}`);
    assert.deepEqual(shape(field), shape(official.fields[field.name]), `${ours.name}.${field.name}`);
  }
  for (const choice of ours.nestedArray) {
    assert.deepEqual({ ...choice.values }, { ...official.nested[choice.name].values });
  }
}

function checkJson(schema, value, place) {
  const type = Array.isArray(value) ? "array" : typeof value;
  assert.equal(type, schema.type === "integer" ? "number" : schema.type, place);
  if (type === "array") {
    value.forEach((item) => checkJson(schema.items, item, place));
  }
  for (const [name, member] of Object.entries(schema.properties ?? {})) {
    if (name in value) {
      checkJson(member, value[name], `${place}.${name}`);
    }
  }
  return value;
}

function decoder(schema) {
  if (schema.encoding === "jsonschema") {
    const definition = JSON.parse(Buffer.from(schema.data));
    return (data) => checkJson(definition, JSON.parse(Buffer.from(data)), schema.name);
  }
  const root = protobuf.Root.fromDescriptor(FileDescriptorSet.decode(schema.data), { keepCase: true });
  root.resolveAll().lookup("foxglove").nestedArray.forEach(compareWithOfficial);
  const type = root.lookupType(schema.name);
  return (data) => type.toObject(type.decode(data), { bytes: String, longs: Number, enums: String });
}

function streamed(bytes) {
  const reader = new McapStreamReader({ validateCrcs: true });
  const result = { counts: {}, last: {}, attachments: [] };
  const decoders = new Map();
  const channels = new Map();
  reader.append(bytes);
  for (let record; (record = reader.nextRecord()); ) {
    if (record.type === "Schema") {
      decoders.set(record.id, decoder(record));
    } else if (record.type === "Channel") {
      channels.set(record.id, record);
    } else if (record.type === "Attachment") {
      result.attachments.push(record.name);
    } else if (record.type === "Message") {
      const { topic, schemaId } = channels.get(record.channelId);
      const message = decoders.get(schemaId)(record.data);
      result.counts[topic] = (result.counts[topic] ?? 0) + 1;
      if (!topic.endsWith("/annotations") || message.circles) {
        result.last[topic] = message;
      }
    }
  }
  return { ...result, finished: reader.done() };
}

async function checkIndexes(bytes, expected) {
  const reader = await McapIndexedReader.Initialize({
    readable: {
      size: async () => BigInt(bytes.length),
      read: async (offset, size) => bytes.subarray(Number(offset), Number(offset + size)),
    },
  });
  assert.notEqual(reader.footer.summaryCrc, 0);
  assert.equal(reader.dataSectionCrc, crc32(bytes.subarray(0, Number(reader.dataEndOffset))));
  const counts = {};
  const times = [];
  for await (const message of reader.readMessages({ validateCrcs: true })) {
    const { topic } = reader.channelsById.get(message.channelId);
    counts[topic] = (counts[topic] ?? 0) + 1;
    times.push(message.logTime);
  }
  assert.deepEqual(counts, expected.counts);
  const { statistics } = reader;
  assert.deepEqual(
    [statistics.messageCount, statistics.messageStartTime, statistics.messageEndTime, statistics.chunkCount],
    [BigInt(times.length), times[0], times.at(-1), reader.chunkIndexes.length],
  );
  const startTime = times[times.length >> 1];
  let sought = 0;
  for await (const _ of reader.readMessages({ startTime })) {
    sought++;
  }
  assert.equal(sought, times.filter((time) => time >= startTime).length);
  const attachments = [];
  for await (const attachment of reader.readAttachments({ validateCrcs: true })) {
    attachments.push(attachment.name);
  }
  assert.deepEqual(attachments, expected.attachments);
  for await (const metadata of reader.readMetadata({ name: "lineside" })) {
    expected.label = Object.fromEntries(metadata.metadata);
  }
}

(async () => {
  for (const file of process.argv.slice(2)) {
    const bytes = new Uint8Array(fs.readFileSync(file));
    const result = streamed(bytes);
    if (result.finished) {
      await checkIndexes(bytes, result);
    }
    console.log(JSON.stringify(result));
  }
})();
