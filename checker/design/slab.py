"""What every slab has, whatever its type."""

from collections.abc import Mapping
from fnmatch import fnmatchcase
from typing import Any, ClassVar

from pydantic import PrivateAttr, ValidationError, ValidatorFunctionWrapHandler

from checker.base.places import NOWHERE, Key, Origin, Place
from checker.base.problems import Faults, Invalid
from checker.base.text import Text
from checker.design.fields import Concrete, ConcreteFactor, Flag, Name, Steel, Thickness
from checker.design.keys import explain, not_a_mapping, unknown_key
from checker.design.model import Model, declare
from checker.design.unread import Unread


class PlanName(str):
    """A location that only the storey's plan can confirm, such as a support's id."""


class Confirmed(Model):
    """Whether values that look implausible are right. True lets them stand, and false fails them."""

    loads: Flag | None = declare(
        "Whether a live load under that of any floor is right, and in its unit.",
        "Hiçbir döşemede olmayacak kadar küçük hareketli yükün ve biriminin doğru olup olmadığı.",
    )
    bars: Flag | None = declare(
        "Whether the counts and cut lengths suffice, with the laps and curtailment that the drawings show.",
        "Çizimlerdeki bindirme ve kesimlerle, donatı adetlerinin ve boylarının yeterli olup olmadığı.",
    )
    actions: Flag | None = declare(
        "Whether column forces and moments far under the computed ones come from a sound analysis.",
        "Hesaplananın çok altındaki kolon kuvvet ve momentlerinin geçerli bir çözümden gelip gelmediği.",
    )
    modulus: Flag | None = declare(
        "Whether a modulus far from that of the concrete's class is right.",
        "Beton sınıfınınkinden çok farklı elastisite modülünün doğru olup olmadığı.",
    )


class Slab(Model):
    MEANING: ClassVar[Text]
    # For each key that is a mapping by location, the locations it allows. `x.*` allows any name after the dot.
    LOCATIONS: ClassVar[Mapping[str, tuple[str, ...]]] = {}

    id: Name = declare(
        "The slab's name, unique in the file.",
        "Döşemenin adı; dosyada tek olmalıdır.",
        ...,
        headings="Slab, Döşeme No, doseme [no/ad], plak/balkon no/ad, ad [no], kolon no/ad, eleman [no/ad], "
        "birlesim [no/ad], connection, dis no/ad",
    )
    type: str = declare(
        "The kind of slab.", "Döşeme türü.", "solid", headings="Type, Tür, [doseme] tur, doseme sistemi"
    )
    storey: Name | None = declare(
        "The storey that the slab belongs to.",
        "Döşemenin bulunduğu kat.",
        headings="Storey, Kat, kat [no/ad], bulundugu kat, story, floor, level",
    )
    concrete: Concrete | None = declare(
        "Concrete class, such as C25 or C25/30.",
        "Beton sınıfı, örneğin C25 ya da C25/30.",
        headings="Concrete, Beton, beton [sinif/tur]",
    )
    steel: Steel | None = declare(
        "Steel grade of the bars, such as B420C.",
        "Donatı sınıfı, örneğin B420C.",
        headings="Steel, Çelik, [donati] celik [sinif/tur], beton celik sinif/tur, donati sinif",
    )
    concrete_factor: ConcreteFactor | None = declare(
        "Material factor of the concrete, if not 1.5.",
        "Betonun malzeme katsayısı, 1,5 değilse.",
        headings="Concrete factor, Malzeme Katsayısı, [beton] malzeme katsayisi, γmc",
    )
    thickness: Thickness | None = declare(
        "Total depth.",
        "Toplam kalınlık.",
        headings="Thickness, Kalınlık, [doseme/toplam/total] kalinlik [h], [doseme] h, "
        "[doseme/dis] toplam/total/overall yukseklik [h], doseme yukseklik [h], yukseklik h, hd, "
        "doseme kalinlik hf/d/t",
    )
    confirmed: Confirmed | None = declare(
        "Answers about implausible values.", "Makul görünmeyen değerlerin doğrulanması."
    )
    unread: tuple[Unread, ...] = declare(
        "What the original states that was not understood. The slab cannot pass until each is settled and deleted.",
        "Özgün dosyada yazılı olup anlaşılamayanlar. Her biri çözülüp silinmedikçe döşeme uygun sayılmaz.",
        (),
    )

    _origin: Origin = PrivateAttr(NOWHERE)

    def place(self, *path: Key) -> Place:
        """Where that key was written: in `defaults` if it is inherited, at its nearest parent if it is absent."""
        return self.origin.place(path)

    @property
    def origin(self) -> Origin:
        # Straight from the store: pydantic's own look-up of a private name is ten times slower.
        origin: Origin = (self.__pydantic_private__ or {})["_origin"]
        return origin

    def to_dict(self) -> dict[str, Any]:
        stated = super().to_dict()
        return stated if self.type == "solid" else {"id": self.id, "type": self.type} | stated

    @classmethod
    def sound_part(cls, data: dict[str, Any], faults: list[Invalid]) -> dict[str, Any] | None:
        sound = {key: value for key, value in data.items() if isinstance(key, str)}
        for fault in faults:
            key = str(fault.at[0]) if fault.at else ""
            value = sound.pop(key, None)
            if key in cls.LOCATIONS and isinstance(value, dict) and len(fault.at) > 1:
                faulty = (fault.at[1], str(fault.at[1]).partition(".")[0])
                sound[key] = {where: item for where, item in value.items() if str(where) not in faulty}
        return sound

    @classmethod
    def by_location(cls, key: str, value: object, handler: ValidatorFunctionWrapHandler) -> Any:
        """Validates a mapping by location, with nested keys flattened: `{y: {middle: a}}` is `{"y.middle": a}`."""
        allowed = cls.LOCATIONS.get(key)
        if allowed is None:  # a subclass has given the key another shape
            return handler(value)
        if not isinstance(value, dict):
            raise not_a_mapping(value, allowed)
        flat, faults = {}, []
        for where, item in value.items():
            if isinstance(item, dict) and item and key != "edges":
                entries = [(f"{where}.{part}", inner) for part, inner in item.items()]
            else:
                entries = [(where, item)]
            for name, entry in entries:
                known = name in allowed or isinstance(name, PlanName)
                if not known and not any(fnmatchcase(str(name), pattern) for pattern in allowed):
                    faults.append(unknown_key(name, entry, allowed))
                elif name in flat:
                    message = Text("this location is given twice", "bu konum iki kez verilmiş")
                    faults.append(Invalid(message, Text("Keep one.", "Birini silin."), at=(name,)))
                else:
                    flat[name] = entry
        try:
            read = handler(flat)
        except ValidationError as error:
            raise Faults(faults + explain(error)) from None
        if faults:
            raise Faults(faults)
        return read
