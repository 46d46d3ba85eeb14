# How the rows of a table that are not data begin, in lower case. Each is left out with a warning.

# The row's first cell is one of these, and the rest are numbers.
totals: [total, totals, grand total, subtotal, sum, average, mean, summe, gesamt, totalt, suma,
         soma, sous-total, total général, somme, moyenne, promedio, média, gesamtsumme, mittelwert,
         gjennomsnitt, total rpn, average rpn, max rpn, "*", "**", "***"]

# The row's first cell starts with one of these.
signatures: [prepared by, approved by, reviewed by, checked by, signed by, "signature:", rédigé par,
             établi par, approuvé par, vérifié par, validé par, elaborado por, aprobado por,
             revisado por, aprovado por, erstellt von, geprüft von, freigegeben von, unterschrift,
             utarbeidet av, godkjent av, kontrollert av]

# The row starts with one of these and a colon, and has one more cell at most.
labels: [note, notes, date, team, revision, author, source, remarque, équipe, nota, notas, fecha,
         data, datum, hinweis, dato, merknad]

# One of these, alone in a row after a blank row, starts a legend. It runs to the next header.
legends: [legend, rating scale, rating scales, severity scale, occurrence scale, detection scale,
          revision history, abbreviations, légende, leyenda, legenda, tegnforklaring]
# So does a heading that holds one of these words, written without accents.
summaries: [summary, synthese, resumen, resumo, zusammenfassung, oppsummering]

# After a blank row, a row of only these and of columns' headers starts a table of something else.
headings: [rating, rank, ranking, score, level, description, definition, meaning, criteria, owner,
           responsible, due, due date, date, status, revision, rev, author, name, role, signature,
           count, critère, niveau, responsable, descripción, descrição, beschreibung, bewertung,
           verantwortlich, termin, beskrivelse, ansvarlig, frist]
