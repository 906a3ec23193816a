package dev.pressrun.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.jinja.Templates;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class SchemaTest {

    private static Map<String, Object> schema(Folder folder, String template) {
        return Templates.json(
                JsonMapper.shared().writeValueAsString(folder.contract(template).schema()));
    }

    @Test
    void tagsAloneGiveTheShapeOfTheRecord() {
        assertThat(
                        schema(
                                new Folder(),
                                "{{ to.name }}{% if vip %}{{ gift }}{% endif %}{% for l in lines %}{{ l.sku }}{{ l.note|default('') }}{% endfor %}"))
                .isEqualTo(Templates.json("""
                        {'$schema': 'https://json-schema.org/draft/2020-12/schema', type: 'object', required: ['to', 'lines'], properties: {
                          to: {type: 'object', properties: {name: {}}, required: ['name']}, vip: {}, gift: {},
                          lines: {type: 'array', items: {type: 'object', properties: {sku: {}, note: {}}, required: ['sku']}}}}"""));
    }

    @Test
    void theConfigAddsTypesAndBoundsAndLeavesOutWhatIsComputed() {
        Folder folder = Folder.withConfig("""
                questions:
                  n: {type: number, label: Seats, help: How many, min: 1, default: 2}
                  day: {type: date}
                  pin: {type: password, default: secret}
                  size: {type: select, options: [S, M]}
                  fee: {type: amount, currencies: [USD, EUR]}
                  guests: {type: list, max_items: 3, itemdef: {mail: {type: email}}}
                  total: {type: computable, compute: fee.value * n}
                """);
        assertThat(schema(folder, "{{ total }}{{ day.year }}"))
                .containsEntry("required", List.of("fee", "day"))
                .containsEntry("properties", Templates.json("""
                        {n: {title: 'Seats', description: 'How many', type: 'number', minimum: 1, default: 2},
                         day: {type: 'string', format: 'date'}, pin: {type: 'string', writeOnly: true}, size: {enum: ['S', 'M']},
                         fee: {type: 'object', required: ['value', 'currency'],
                               properties: {value: {type: 'number'}, currency: {type: 'string', enum: ['USD', 'EUR']}}},
                         guests: {type: 'array', maxItems: 3, items: {type: 'object', properties: {mail: {type: 'string', format: 'email'}}}}}"""));
    }
}
