-- A southern tongue of open syllables and buzzing consonants.
return {
  words = { "{root}{ending}", "{root}{ending}", "{root}{link}{ending}" },
  parts = {
    root = "Az Bez Chal Dzam Ish Jaz Kesh Khaz Maz Nazh Oz Qar Qesh Sahr Shem Taz Tzal Xer Yaz Zah Zem Zor",
    link = "am ur ik ab",
    ending = "a ahl ai âm ara esh ét ira îr oum ua ukh un aya",
  },
  forms = {
    people = { "The {root}iri", "The {root}anim", "The {root}ashi" },
    province = { "{root}iyat", "{root}estan", "{root}ukhar" },
  },
}
