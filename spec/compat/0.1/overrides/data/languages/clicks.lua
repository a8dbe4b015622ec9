return {
  words = { "{root}{ending}" },
  parts = { root = "Tik Tok Tak Tek Tuk", ending = "qa qe qi qo qu qan qen qin qon qun" },
}
