package dev.pressrun.engine.fields;

import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.Undefined;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.value.ColumnNames;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a name and an address in a record: where the template's "Match Fields" says, or by usual names. */
final class AddressParts {
    private final List<String> matched;

    /** A part, by the name that pictures use, with its place in Word's list of address fields and its usual columns. */
    enum Part {
        TITLE0(1, "Courtesy Title,Title,Salutation,Prefix,Anrede,Titel,Civilité"),
        FIRST0(2, "First Name,First,Given Name,Forename,Vorname,Voornaam,Prénom,Nombre"),
        MIDDLE0(3, "Middle Name,Middle"),
        LAST0(4, "Last Name,Last,Surname,Family Name,Nachname,Achternaam,Nom,Apellidos,Name"),
        SUFFIX0(5, "Suffix"),
        NICK0(6, "Nickname"),
        JOBTITLE(7, "Job Title"),
        COMPANY(8, "Company,Company Name,Organization,Organisation,Firma,Firmenname,Bedrijf,Société"),
        STREET1(
                9,
                "Address 1,Address Line 1,Street Address,Street,Street 1,Address.Street,Address,Straße,Strasse,Adresszeile 1,Adresse"),
        STREET2(10, "Address 2,Address Line 2,Street 2,Adresszeile 2"),
        CITY(11, "City,Town,Address.City,Ort,Plaats,Ville,Ciudad"),
        STATE(12, "State,Province,County,Address.State"),
        POSTAL(
                13,
                "Postal Code,ZIP Code,ZIP,Postcode,Address.ZIP,Address.Postcode,Address.Postal Code,PLZ,Postleitzahl,Code Postal"),
        COUNTRY(14, "Country or Region,Country,Country Region,Address.Country,Land,Pays"),
        TITLE1(21, "Spouse Courtesy Title,Spouse Title"),
        FIRST1(22, "Spouse First Name,Spouse"),
        MIDDLE1(23, "Spouse Middle Name"),
        LAST1(24, "Spouse Last Name"),
        NICK1(25, "Spouse Nickname"),
        STREET3(28, "Address 3,Address Line 3"),
        DEPARTMENT(29, "Department");

        private final int place;
        private final String columns;

        Part(int place, String columns) {
            this.place = place;
            this.columns = columns;
        }

        /** By its name in a picture or in Word's list. */
        static @Nullable Part named(String name) {
            return Stream.of(values())
                    .filter(part -> part.name().equals(name)
                            || ColumnNames.key(part.columns.split(",", 2)[0]).equals(ColumnNames.key(name)))
                    .findFirst()
                    .orElse(null);
        }
    }

    AddressParts(List<String> matched) {
        this.matched = List.copyOf(matched);
    }

    /** Null where the record has no such column. */
    @Nullable
    String text(Part part, Scope scope) {
        String chosen = part.place < matched.size() ? matched.get(part.place) : "";
        for (String column : Stream.concat(Stream.of(chosen), Stream.of(part.columns.split(",", -1)))
                .toList()) {
            Object value = column.isEmpty() ? Map.of() : MergeField.lookup(scope, column);
            if (!(value instanceof Undefined || value instanceof Map)) {
                return Values.text(value).strip();
            }
        }
        return null;
    }
}
