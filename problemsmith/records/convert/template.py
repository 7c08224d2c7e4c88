"""To and from the stored form of a problem's template."""

from generator.expr.formula import Formula, Relation
from generator.model.quantities import Constant, Words
from generator.model.template import Condition, Figure, Law, Mistake, Template
from problemsmith.records.parts import StoredAsk, load_ask, store_ask
from problemsmith.records.schema import template as schema
from problemsmith.records.values import (
    load_draw,
    load_given,
    load_quantity,
    load_unit,
    store_draw,
    store_given,
    store_quantity,
    store_unit,
)


def store_constant(constant: Constant) -> schema.Constant:
    return schema.Constant(name=constant.name, value=constant.value, rough=constant.rough)


def load_constant(stored: schema.Constant) -> Constant:
    return Constant(name=stored.name, value=stored.value, rough=stored.rough)


def store_mistake(mistake: Mistake) -> schema.Mistake:
    return schema.Mistake(
        name=mistake.name, feedback=mistake.feedback, equation=mistake.equation.text
    )


def load_mistake(stored: schema.Mistake) -> Mistake:
    return Mistake(
        name=stored.name, feedback=stored.feedback, equation=Relation.parse(stored.equation)
    )


def store_law(law: Law) -> schema.Law:
    return schema.Law(
        name=law.name,
        says=law.says,
        equation=law.equation.text,
        mistakes=tuple(map(store_mistake, law.mistakes)),
        also=tuple(each.text for each in law.also),
    )


def load_law(stored: schema.Law) -> Law:
    return Law(
        name=stored.name,
        says=stored.says,
        equation=Relation.parse(stored.equation),
        mistakes=tuple(map(load_mistake, stored.mistakes)),
        also=tuple(map(Relation.parse, stored.also)),
    )


def store_condition(condition: Condition) -> schema.Condition:
    return schema.Condition(relation=condition.relation.text, because=condition.because)


def load_condition(stored: schema.Condition) -> Condition:
    return Condition(relation=Relation.parse(stored.relation), because=stored.because)


def store_words(words: Words) -> schema.Words:
    return schema.Words(name=words.name, values=words.values, group=words.group)


def load_words(stored: schema.Words) -> Words:
    return Words(name=stored.name, values=stored.values, group=stored.group)


def store_figure(figure: Figure) -> schema.Figure:
    return schema.Figure(
        kind=figure.kind,
        place=figure.place,
        slots={name: each.text for name, each in figure.slots.items()},
        options=figure.options,
        texts=figure.texts,
        axes={name: store_quantity(each) for name, each in figure.axes.items()},
        read=figure.read,
    )


def load_figure(stored: schema.Figure) -> Figure:
    return Figure(
        kind=stored.kind,
        place=stored.place,
        slots={name: Formula.parse(each) for name, each in stored.slots.items()},
        options=stored.options,
        texts=stored.texts,
        axes={name: load_quantity(each) for name, each in stored.axes.items()},
        read=stored.read,
    )


def store_template(template: Template) -> schema.Template[StoredAsk]:
    return schema.Template(
        id=template.id,
        title=template.title,
        topic=template.topic,
        difficulty=template.difficulty,
        statement=template.statement,
        quantities={name: store_quantity(each) for name, each in template.quantities.items()},
        constants=tuple(map(store_constant, template.constants)),
        draws=tuple(map(store_draw, template.draws)),
        given=tuple(map(store_given, template.given)),
        laws=tuple(map(store_law, template.laws)),
        conditions=tuple(map(store_condition, template.conditions)),
        asks=tuple(map(store_ask, template.asks)),
        symbols=template.symbols,
        words=tuple(map(store_words, template.words)),
        units=tuple(map(store_unit, template.units)),
        figures=tuple(map(store_figure, template.figures)),
    )


def load_template(stored: schema.Template[StoredAsk]) -> Template:
    return Template(
        id=stored.id,
        title=stored.title,
        topic=stored.topic,
        difficulty=stored.difficulty,
        statement=stored.statement,
        quantities={name: load_quantity(each) for name, each in stored.quantities.items()},
        constants=tuple(map(load_constant, stored.constants)),
        draws=tuple(map(load_draw, stored.draws)),
        given=tuple(map(load_given, stored.given)),
        laws=tuple(map(load_law, stored.laws)),
        conditions=tuple(map(load_condition, stored.conditions)),
        asks=tuple(map(load_ask, stored.asks)),
        symbols=stored.symbols,
        words=tuple(map(load_words, stored.words)),
        units=tuple(map(load_unit, stored.units)),
        figures=tuple(map(load_figure, stored.figures)),
    )
