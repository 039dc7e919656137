# What each code of the signal vector's first two bytes allows.
#
# origin    eulynx: several open EULYNX implementations agree; eulynx_unconfirmed: one source, or
#           sources that differ; project: our own. The official aspect table is not public.
# blocks    how many main signals ahead the train may run to.
# kmh       the speed from this signal on, and next_kmh from the next; an indicator replaces them.
#
# Rows go from the most restrictive to the least. Where countries read one code differently, the
# row holds the most restrictive reading, and the others have codes of the project's own.
basic:
  - {code: 01, name: stop, origin: eulynx, authority: stop}
  - {code: 21, name: stop (permissive), origin: eulynx_unconfirmed, authority: stop}
  - {code: 03, name: stop with departure indicator, origin: eulynx_unconfirmed, authority: stop}
  - {code: 02, name: stop with shunting allowed, origin: eulynx, authority: shunt}
  - {code: 09, name: shunting allowed, origin: eulynx, authority: shunt}
  - {code: D0, name: flashing red, origin: project, authority: on_sight, blocks: 1, kmh: 15}
  - {code: 17, name: staff responsible, origin: eulynx_unconfirmed, authority: on_sight, blocks: 1, kmh: 30}
  - {code: 18, name: flashing yellow, origin: eulynx_unconfirmed, authority: on_sight, blocks: 1, kmh: 30}
  - {code: D7, name: slow 30 and caution, origin: project, authority: proceed, blocks: 1, kmh: 30}
  - {code: A2, name: slow, origin: project, authority: proceed, blocks: 1, kmh: 40}
  - {code: A5, name: slow and caution, origin: project, authority: proceed, blocks: 1, kmh: 40}
  - {code: D8, name: slow 60 and caution, origin: project, authority: proceed, blocks: 1, kmh: 60}
  - {code: 07, name: caution, origin: eulynx, authority: proceed, blocks: 1}
  - {code: 08, name: expect stop, origin: eulynx_unconfirmed, authority: proceed, blocks: 1}
  - {code: B0, name: expect stop, origin: project, authority: proceed, blocks: 1}
  - {code: 0A, name: signal switched off, origin: eulynx, authority: proceed, blocks: 1}
  - {code: A1, name: proceed, origin: project, authority: proceed, blocks: 1}
  - {code: C2, name: flashing caution, origin: project, authority: proceed, blocks: 1}
  - {code: 05, name: flashing clear, origin: eulynx, authority: proceed, blocks: 2, needs_announcement: true}
  - {code: 06, name: flashing clear with additional light, origin: eulynx, authority: proceed, blocks: 2, needs_announcement: true}
  - {code: 0B, name: expect limited speed, origin: eulynx_unconfirmed, authority: proceed, blocks: 2, needs_announcement: true}
  - {code: DA, name: slow 30 and preliminary caution, origin: project, authority: proceed, blocks: 2, kmh: 30}
  - {code: D5, name: slow 30, origin: project, authority: proceed, blocks: 2, kmh: 30}
  - {code: A7, name: slow and expect slow, origin: project, authority: proceed, blocks: 2, kmh: 40, next_kmh: 40}
  - {code: A6, name: slow and clear, origin: project, authority: proceed, blocks: 2, kmh: 40}
  - {code: C1, name: flashing green, origin: project, authority: proceed, blocks: 2, kmh: 40}
  - {code: DB, name: slow 60 and preliminary caution, origin: project, authority: proceed, blocks: 2, kmh: 60}
  - {code: D6, name: slow 60, origin: project, authority: proceed, blocks: 2, kmh: 60}
  - {code: D3, name: expect 30, origin: project, authority: proceed, blocks: 2, next_kmh: 30}
  - {code: B2, name: expect slow, origin: project, authority: proceed, blocks: 2, next_kmh: 40}
  - {code: D9, name: expect 60 and preliminary caution, origin: project, authority: proceed, blocks: 2, next_kmh: 60}
  - {code: D4, name: expect 60, origin: project, authority: proceed, blocks: 2, next_kmh: 60}
  - {code: D2, name: expect 160, origin: project, authority: proceed, blocks: 2, next_kmh: 160}
  - {code: 47, name: flashing double yellow, origin: eulynx_unconfirmed, authority: proceed, blocks: 2}
  - {code: 28, name: preliminary caution, origin: eulynx_unconfirmed, authority: proceed, blocks: 2}
  - {code: D1, name: preliminary caution, origin: project, authority: proceed, blocks: 2}
  - {code: B1, name: expect clear, origin: project, authority: proceed, blocks: 2}
  - {code: 04, name: clear, origin: eulynx, authority: proceed, blocks: 2}

# What an extension allows beside a stop aspect. Beside any other it adds nothing.
extension:
  - {code: 04, name: route to the opposite track, origin: eulynx, authority: stop}
  - {code: 05, name: expect early stop, origin: eulynx, authority: stop}
  - {code: 01, name: substitution signal, origin: eulynx, authority: on_sight, kmh: 40}
  - {code: 02, name: drive on sight, origin: eulynx, authority: on_sight, kmh: 40}
  - {code: 03, name: pass to the opposite track, origin: eulynx, authority: on_sight, kmh: 40}
