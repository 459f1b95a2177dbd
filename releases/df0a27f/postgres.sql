

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE public.bests (
    board text NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    is_guest integer NOT NULL,
    merit double precision NOT NULL,
    ended_at double precision NOT NULL,
    game_id text NOT NULL
);

CREATE TABLE public.claims (
    subject text NOT NULL,
    holder text NOT NULL
);

CREATE TABLE public.daily_seeds (
    day text NOT NULL,
    seed double precision NOT NULL
);

CREATE TABLE public.downtimes (
    since double precision NOT NULL,
    until double precision NOT NULL
);

CREATE TABLE public.events (
    game_id text NOT NULL,
    number integer NOT NULL,
    event text NOT NULL,
    adversary_memory text
);

CREATE TABLE public.games (
    id text NOT NULL,
    settings text NOT NULL,
    board text,
    squares integer NOT NULL,
    density double precision NOT NULL,
    outcome text,
    score double precision,
    updated_at double precision NOT NULL,
    revision integer NOT NULL,
    event_count integer NOT NULL,
    ranked_seat text,
    merit double precision,
    is_due integer NOT NULL,
    client text
);

CREATE TABLE public.heartbeat (
    id integer NOT NULL,
    seen_at double precision NOT NULL
);

CREATE TABLE public.schema_versions (
    version integer NOT NULL
);

CREATE TABLE public.score_counts (
    board text NOT NULL,
    score double precision NOT NULL,
    games integer NOT NULL
);

CREATE TABLE public.seats (
    game_id text NOT NULL,
    seat text NOT NULL,
    token_hash text,
    name text,
    kind text,
    bank_ms double precision NOT NULL,
    is_guest integer NOT NULL
);

CREATE TABLE public.socket_io_attachments (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now(),
    payload bytea
);

CREATE SEQUENCE public.socket_io_attachments_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.socket_io_attachments_id_seq OWNED BY public.socket_io_attachments.id;

ALTER TABLE ONLY public.socket_io_attachments ALTER COLUMN id SET DEFAULT nextval('public.socket_io_attachments_id_seq'::regclass);

INSERT INTO public.bests VALUES ('daily/2026-12-20', 'Zoë', 'person', 0, 3400000004, 1797732401242, '1e0d6c64d90a70a0');
INSERT INTO public.bests VALUES ('duel/three-sevenths', 'Zoë', 'person', 0, 42860011, 1797732401531, '0a795a7ab14214aa');
INSERT INTO public.bests VALUES ('duel/spoiler/0.5', 'a bot', 'bot', 1, 23210009, 1797732402219, '35f007d0811792fe');
INSERT INTO public.bests VALUES ('survival/2026-12-20', 'Zoë', 'person', 0, 78970027, 1797732402585, 'e17acc017ee271e2');
INSERT INTO public.bests VALUES ('challenge/hybrid', 'Zoë', 'person', 0, -9526000000005, 1797732402693, 'b872f812686d7f04');
INSERT INTO public.bests VALUES ('challenge/brubach', 'a bot', 'bot', 1, -9526000000005, 1797732402805, '752e7adc1ce367cb');
INSERT INTO public.bests VALUES ('challenge/greedy', 'a bot', 'bot', 1, -9526000000005, 1797732402901, 'c3e9d07b90d2209f');
INSERT INTO public.bests VALUES ('duel/three-sevenths', 'hybrid', 'built-in', 0, 42860011, 1797732403416, 'eba34b7027dc17c3');
INSERT INTO public.bests VALUES ('duel/three-sevenths', 'greedy', 'built-in', 0, 42860011, 1797732403423, '02cee0aa7434163a');
INSERT INTO public.bests VALUES ('duel/three-sevenths', 'dynamic-brick', 'built-in', 0, 32120004, 1797732403428, 'aec3c4e79a6affb2');

INSERT INTO public.claims VALUES ('name/zoë', '9634bbe44c5cd5a183ccaf1df1cd0e50fe8c40b49b59880abc2024b7d7452b4a');
INSERT INTO public.claims VALUES ('try/daily/2026-12-20/9634bbe44c5cd5a183ccaf1df1cd0e50fe8c40b49b59880abc2024b7d7452b4a', '1e0d6c64d90a70a0');
INSERT INTO public.claims VALUES ('try/survival/2026-12-20/9634bbe44c5cd5a183ccaf1df1cd0e50fe8c40b49b59880abc2024b7d7452b4a', 'e17acc017ee271e2');

INSERT INTO public.daily_seeds VALUES ('2026-12-20', 3258732415);

INSERT INTO public.downtimes VALUES (0, 1797732400779);

INSERT INTO public.events VALUES ('2f735952023d72e1', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1},"budget":1}', NULL);
INSERT INTO public.events VALUES ('44498bb21cb80a3e', 0, '{"type":"start","game":"grid","container":{"width":11,"height":11},"budget":71,"sides":[2,3,5],"squares":[{"index":0,"x":5,"y":3,"side":3},{"index":1,"x":0,"y":7,"side":3},{"index":2,"x":0,"y":5,"side":2}]}', NULL);
INSERT INTO public.events VALUES ('44498bb21cb80a3e', 1, '{"type":"square","index":3,"side":3}', NULL);
INSERT INTO public.events VALUES ('44498bb21cb80a3e', 2, '{"type":"placed","square":{"index":3,"x":0,"y":0,"side":3}}', NULL);
INSERT INTO public.events VALUES ('44498bb21cb80a3e', 3, '{"type":"square","index":4,"side":5}', NULL);
INSERT INTO public.events VALUES ('44498bb21cb80a3e', 4, '{"type":"placed","square":{"index":4,"x":3,"y":6,"side":5}}', NULL);
INSERT INTO public.events VALUES ('44498bb21cb80a3e', 5, '{"type":"square","index":5,"side":5}', NULL);
INSERT INTO public.events VALUES ('44498bb21cb80a3e', 6, '{"type":"end","outcome":"resigned","reason":"no legal position is left for square 5"}', NULL);
INSERT INTO public.events VALUES ('026fee2615acbb22', 0, '{"type":"start","game":"grid","container":{"width":11,"height":11},"budget":71,"sides":[2,3,5],"squares":[{"index":0,"x":5,"y":3,"side":3},{"index":1,"x":0,"y":7,"side":3},{"index":2,"x":0,"y":5,"side":2}]}', NULL);
INSERT INTO public.events VALUES ('026fee2615acbb22', 1, '{"type":"square","index":3,"side":3}', NULL);
INSERT INTO public.events VALUES ('026fee2615acbb22', 2, '{"type":"placed","square":{"index":3,"x":0,"y":0,"side":3}}', NULL);
INSERT INTO public.events VALUES ('026fee2615acbb22', 3, '{"type":"square","index":4,"side":5}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 0, '{"type":"start","game":"grid","container":{"width":10,"height":10},"budget":27,"sides":[2,3,4,5],"squares":[{"index":0,"x":5,"y":3,"side":5},{"index":1,"x":0,"y":0,"side":5}]}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 1, '{"type":"square","index":2,"side":2}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 2, '{"type":"placed","square":{"index":2,"x":8,"y":8,"side":2}}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 3, '{"type":"square","index":3,"side":2}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 4, '{"type":"placed","square":{"index":3,"x":6,"y":8,"side":2}}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 5, '{"type":"square","index":4,"side":2}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 6, '{"type":"placed","square":{"index":4,"x":5,"y":0,"side":2}}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 7, '{"type":"square","index":5,"side":2}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 8, '{"type":"placed","square":{"index":5,"x":7,"y":0,"side":2}}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 9, '{"type":"square","index":6,"side":2}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 10, '{"type":"placed","square":{"index":6,"x":4,"y":8,"side":2}}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 11, '{"type":"square","index":7,"side":2}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 12, '{"type":"placed","square":{"index":7,"x":3,"y":5,"side":2}}', NULL);
INSERT INTO public.events VALUES ('e72db19228f06834', 13, '{"type":"end","outcome":"finished","reason":"the adversary can afford no side, and every square was placed"}', NULL);
INSERT INTO public.events VALUES ('fe2f798115a37273', 0, '{"type":"start","game":"grid","container":{"width":10,"height":10},"budget":27,"sides":[2,3,4,5],"squares":[{"index":0,"x":5,"y":3,"side":5},{"index":1,"x":0,"y":0,"side":5}]}', NULL);
INSERT INTO public.events VALUES ('fe2f798115a37273', 1, '{"type":"square","index":2,"side":2}', NULL);
INSERT INTO public.events VALUES ('fe2f798115a37273', 2, '{"type":"placed","square":{"index":2,"x":8,"y":8,"side":2}}', NULL);
INSERT INTO public.events VALUES ('1e0d6c64d90a70a0', 0, '{"type":"start","game":"grid","container":{"width":12,"height":12},"budget":67,"sides":[3,4,5],"squares":[{"index":0,"x":2,"y":6,"side":5},{"index":1,"x":8,"y":9,"side":3}]}', NULL);
INSERT INTO public.events VALUES ('1e0d6c64d90a70a0', 1, '{"type":"square","index":2,"side":3}', NULL);
INSERT INTO public.events VALUES ('1e0d6c64d90a70a0', 2, '{"type":"placed","square":{"index":2,"x":0,"y":0,"side":3}}', NULL);
INSERT INTO public.events VALUES ('1e0d6c64d90a70a0', 3, '{"type":"square","index":3,"side":5}', NULL);
INSERT INTO public.events VALUES ('1e0d6c64d90a70a0', 4, '{"type":"placed","square":{"index":3,"x":3,"y":0,"side":5}}', NULL);
INSERT INTO public.events VALUES ('1e0d6c64d90a70a0', 5, '{"type":"square","index":4,"side":5}', NULL);
INSERT INTO public.events VALUES ('1e0d6c64d90a70a0', 6, '{"type":"end","outcome":"resigned","reason":"no legal position is left for square 4"}', NULL);
INSERT INTO public.events VALUES ('076cac450dc2223d', 0, '{"type":"start","game":"grid","container":{"width":12,"height":12},"budget":67,"sides":[3,4,5],"squares":[{"index":0,"x":2,"y":6,"side":5},{"index":1,"x":8,"y":9,"side":3}]}', NULL);
INSERT INTO public.events VALUES ('076cac450dc2223d', 1, '{"type":"square","index":2,"side":3}', NULL);
INSERT INTO public.events VALUES ('076cac450dc2223d', 2, '{"type":"placed","square":{"index":2,"x":0,"y":0,"side":3}}', NULL);
INSERT INTO public.events VALUES ('076cac450dc2223d', 3, '{"type":"square","index":3,"side":5}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 0, '{"type":"start","game":"grid","container":{"width":9,"height":9},"budget":60,"sides":[2,3],"squares":[]}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 1, '{"type":"square","index":0,"side":2}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":2}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 3, '{"type":"square","index":1,"side":2}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 4, '{"type":"undone"}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 5, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":2}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 6, '{"type":"square","index":1,"side":2}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 7, '{"type":"placed","square":{"index":1,"x":2,"y":0,"side":2}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 8, '{"type":"square","index":2,"side":3}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 9, '{"type":"placed","square":{"index":2,"x":4,"y":0,"side":3}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 10, '{"type":"square","index":3,"side":3}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 11, '{"type":"placed","square":{"index":3,"x":0,"y":2,"side":3}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 12, '{"type":"square","index":4,"side":3}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 13, '{"type":"placed","square":{"index":4,"x":3,"y":3,"side":3}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 14, '{"type":"square","index":5,"side":2}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 15, '{"type":"placed","square":{"index":5,"x":7,"y":0,"side":2}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 16, '{"type":"square","index":6,"side":3}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 17, '{"type":"placed","square":{"index":6,"x":6,"y":3,"side":3}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 18, '{"type":"square","index":7,"side":2}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 19, '{"type":"placed","square":{"index":7,"x":0,"y":5,"side":2}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 20, '{"type":"square","index":8,"side":2}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 21, '{"type":"placed","square":{"index":8,"x":2,"y":6,"side":2}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 22, '{"type":"square","index":9,"side":2}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 23, '{"type":"placed","square":{"index":9,"x":4,"y":6,"side":2}}', NULL);
INSERT INTO public.events VALUES ('f1aa031dfe007c2f', 24, '{"type":"end","outcome":"finished","reason":"the adversary can afford no side, and every square was placed"}', NULL);
INSERT INTO public.events VALUES ('8095d9ac3039c9db', 0, '{"type":"start","game":"grid","container":{"width":9,"height":9},"budget":60,"sides":[2,3],"squares":[]}', NULL);
INSERT INTO public.events VALUES ('8095d9ac3039c9db', 1, '{"type":"square","index":0,"side":3}', NULL);
INSERT INTO public.events VALUES ('8095d9ac3039c9db', 3, '{"type":"square","index":1,"side":3}', NULL);
INSERT INTO public.events VALUES ('8095d9ac3039c9db', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":3}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 0, '{"type":"start","game":"growth","container":"dynamic"}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 1, '{"type":"square","index":0,"side":1}', '{"planned":[],"lastOffer":"opening"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 3, '{"type":"square","index":1,"side":1}', '{"planned":[1],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 4, '{"type":"placed","square":{"index":1,"x":1,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 5, '{"type":"square","index":2,"side":1}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 6, '{"type":"placed","square":{"index":2,"x":0,"y":1,"side":1}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 7, '{"type":"square","index":3,"side":2}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 8, '{"type":"placed","square":{"index":3,"x":1,"y":1,"side":2}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 9, '{"type":"square","index":4,"side":3}', '{"planned":[3],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 10, '{"type":"placed","square":{"index":4,"x":3,"y":0,"side":3}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 11, '{"type":"square","index":5,"side":3}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 12, '{"type":"placed","square":{"index":5,"x":0,"y":3,"side":3}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 13, '{"type":"square","index":6,"side":6}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 14, '{"type":"placed","square":{"index":6,"x":3,"y":3,"side":6}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 15, '{"type":"square","index":7,"side":9}', '{"planned":[9],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 16, '{"type":"placed","square":{"index":7,"x":9,"y":0,"side":9}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 17, '{"type":"square","index":8,"side":9}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 18, '{"type":"placed","square":{"index":8,"x":0,"y":9,"side":9}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 19, '{"type":"square","index":9,"side":18}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 20, '{"type":"placed","square":{"index":9,"x":9,"y":9,"side":18}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 21, '{"type":"square","index":10,"side":20.25925925925926}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 22, '{"type":"placed","square":{"index":10,"x":27,"y":0,"side":20.25925925925926}}', NULL);
INSERT INTO public.events VALUES ('0a795a7ab14214aa', 23, '{"type":"end","outcome":"finished","reason":"the density fell to 0.428683, at or below 3/7 + 0.001"}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('94c31ff267afcb41', 1, '{"type":"square","index":0,"side":1}', '[]');
INSERT INTO public.events VALUES ('94c31ff267afcb41', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('94c31ff267afcb41', 7, '{"type":"square","index":3,"side":1.6}', '[]');
INSERT INTO public.events VALUES ('94c31ff267afcb41', 8, '{"type":"placed","square":{"index":3,"x":1.6,"y":0,"side":1.6}}', NULL);
INSERT INTO public.events VALUES ('94c31ff267afcb41', 11, '{"type":"square","index":5,"side":3.2}', '[]');
INSERT INTO public.events VALUES ('94c31ff267afcb41', 12, '{"type":"placed","square":{"index":5,"x":0,"y":4.800000000000001,"side":3.2}}', NULL);
INSERT INTO public.events VALUES ('21d1acaab7f55588', 0, '{"type":"start","game":"growth","container":"dynamic"}', NULL);
INSERT INTO public.events VALUES ('21d1acaab7f55588', 1, '{"type":"square","index":0,"side":1}', '[]');
INSERT INTO public.events VALUES ('21d1acaab7f55588', 3, '{"type":"square","index":1,"side":0.6}', '[]');
INSERT INTO public.events VALUES ('21d1acaab7f55588', 4, '{"type":"placed","square":{"index":1,"x":1,"y":0,"side":0.6}}', NULL);
INSERT INTO public.events VALUES ('21d1acaab7f55588', 5, '{"type":"square","index":2,"side":1.6}', '[1.6]');
INSERT INTO public.events VALUES ('21d1acaab7f55588', 6, '{"type":"placed","square":{"index":2,"x":0,"y":1,"side":1.6}}', NULL);
INSERT INTO public.events VALUES ('21d1acaab7f55588', 7, '{"type":"square","index":3,"side":1.6}', '[]');
INSERT INTO public.events VALUES ('35f007d0811792fe', 1, '{"type":"square","index":0,"side":0.011}', '{"plan":[],"moves":1}');
INSERT INTO public.events VALUES ('35f007d0811792fe', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.011}}', NULL);
INSERT INTO public.events VALUES ('35f007d0811792fe', 3, '{"type":"square","index":1,"side":0.008}', '{"plan":[],"moves":2}');
INSERT INTO public.events VALUES ('35f007d0811792fe', 4, '{"type":"placed","square":{"index":1,"x":0.011,"y":0,"side":0.008}}', NULL);
INSERT INTO public.events VALUES ('35f007d0811792fe', 19, '{"type":"square","index":9,"side":0.5171932025987357}', '{"plan":[{"count":1,"side":0.5171932025987357}],"moves":9}');
INSERT INTO public.events VALUES ('35f007d0811792fe', 20, '{"type":"end","outcome":"resigned","reason":"no legal position is left for square 9"}', NULL);
INSERT INTO public.events VALUES ('37863e6935f87fad', 3, '{"type":"square","index":1,"side":0.008}', '{"plan":[],"moves":2}');
INSERT INTO public.events VALUES ('37863e6935f87fad', 4, '{"type":"placed","square":{"index":1,"x":0.011,"y":0,"side":0.008}}', NULL);
INSERT INTO public.events VALUES ('37863e6935f87fad', 5, '{"type":"square","index":2,"side":0.009}', '{"plan":[],"moves":3}');
INSERT INTO public.events VALUES ('e17acc017ee271e2', 0, '{"type":"start","game":"survival","container":{"width":1,"height":1}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 1, '{"type":"square","index":0,"side":0.11220607104977462}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.11220607104977462}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 3, '{"type":"square","index":1,"side":0.09055843875796324}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 4, '{"type":"placed","square":{"index":1,"x":0.11220607104977462,"y":0,"side":0.09055843875796324}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 5, '{"type":"square","index":2,"side":0.07386568760052695}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 6, '{"type":"placed","square":{"index":2,"x":0.20276450980773786,"y":0,"side":0.07386568760052695}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 7, '{"type":"square","index":3,"side":0.05218756451242276}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 8, '{"type":"placed","square":{"index":3,"x":0.2766301974082648,"y":0,"side":0.05218756451242276}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 9, '{"type":"square","index":4,"side":0.24519201216359432}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 10, '{"type":"placed","square":{"index":4,"x":0.7548079878364057,"y":0,"side":0.24519201216359432}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 11, '{"type":"square","index":5,"side":0.21834260204100997}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 12, '{"type":"placed","square":{"index":5,"x":0.5364653857953957,"y":0,"side":0.21834260204100997}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 13, '{"type":"square","index":6,"side":0.19845677372249054}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 14, '{"type":"placed","square":{"index":6,"x":0.33800861207290517,"y":0,"side":0.19845677372249054}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 15, '{"type":"square","index":7,"side":0.08680618249192656}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 16, '{"type":"placed","square":{"index":7,"x":0.2512024295809786,"y":0.07386568760052695,"side":0.08680618249192656}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 17, '{"type":"square","index":8,"side":0.12211143052611956}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 18, '{"type":"placed","square":{"index":8,"x":0.12909099905485905,"y":0.09055843875796324,"side":0.12211143052611956}}', NULL);
INSERT INTO public.events VALUES ('6c5138f3fb55b6ef', 0, '{"type":"start","game":"growth","container":"dynamic"}', NULL);
INSERT INTO public.events VALUES ('6c5138f3fb55b6ef', 1, '{"type":"square","index":0,"side":1}', '{"planned":[],"lastOffer":"opening"}');
INSERT INTO public.events VALUES ('6c5138f3fb55b6ef', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('6c5138f3fb55b6ef', 3, '{"type":"square","index":1,"side":1}', '{"planned":[1],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('6c5138f3fb55b6ef', 4, '{"type":"placed","square":{"index":1,"x":1,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('6c5138f3fb55b6ef', 5, '{"type":"square","index":2,"side":1}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('6c5138f3fb55b6ef', 6, '{"type":"placed","square":{"index":2,"x":0,"y":1,"side":1}}', NULL);
INSERT INTO public.events VALUES ('6c5138f3fb55b6ef', 7, '{"type":"square","index":3,"side":2}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('94c31ff267afcb41', 0, '{"type":"start","game":"growth","container":"dynamic"}', NULL);
INSERT INTO public.events VALUES ('94c31ff267afcb41', 3, '{"type":"square","index":1,"side":0.6}', '[]');
INSERT INTO public.events VALUES ('94c31ff267afcb41', 4, '{"type":"placed","square":{"index":1,"x":1,"y":0,"side":0.6}}', NULL);
INSERT INTO public.events VALUES ('94c31ff267afcb41', 5, '{"type":"square","index":2,"side":1.6}', '[1.6]');
INSERT INTO public.events VALUES ('94c31ff267afcb41', 6, '{"type":"placed","square":{"index":2,"x":0,"y":1,"side":1.6}}', NULL);
INSERT INTO public.events VALUES ('94c31ff267afcb41', 9, '{"type":"square","index":4,"side":3.2}', '[3.2]');
INSERT INTO public.events VALUES ('94c31ff267afcb41', 10, '{"type":"placed","square":{"index":4,"x":1.6,"y":1.6,"side":3.2}}', NULL);
INSERT INTO public.events VALUES ('94c31ff267afcb41', 13, '{"type":"end","outcome":"finished","reason":"the density fell to 0.42125, below 3/7"}', '[]');
INSERT INTO public.events VALUES ('21d1acaab7f55588', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 0, '{"type":"start","game":"growth","container":"dynamic"}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 1, '{"type":"square","index":0,"side":1}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 3, '{"type":"square","index":1,"side":1}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 4, '{"type":"undone"}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 5, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 6, '{"type":"square","index":1,"side":1}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 7, '{"type":"placed","square":{"index":1,"x":1,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 8, '{"type":"square","index":2,"side":1}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 9, '{"type":"placed","square":{"index":2,"x":0,"y":1,"side":1}}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 10, '{"type":"square","index":3,"side":1}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 11, '{"type":"placed","square":{"index":3,"x":1,"y":1,"side":1}}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 12, '{"type":"square","index":4,"side":2}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 13, '{"type":"placed","square":{"index":4,"x":2,"y":0,"side":2}}', NULL);
INSERT INTO public.events VALUES ('aea121b947615e6b', 14, '{"type":"end","outcome":"finished","reason":"the container''s side is 4, 1.33333 times the 3 that these squares need offline","sideRatio":1.3333333333333333}', NULL);
INSERT INTO public.events VALUES ('fb26d63e1dd11962', 0, '{"type":"start","game":"growth","container":"dynamic"}', NULL);
INSERT INTO public.events VALUES ('fb26d63e1dd11962', 1, '{"type":"square","index":0,"side":1}', NULL);
INSERT INTO public.events VALUES ('fb26d63e1dd11962', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('fb26d63e1dd11962', 3, '{"type":"square","index":1,"side":1}', NULL);
INSERT INTO public.events VALUES ('fb26d63e1dd11962', 4, '{"type":"undone"}', NULL);
INSERT INTO public.events VALUES ('fb26d63e1dd11962', 5, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1}}', NULL);
INSERT INTO public.events VALUES ('fb26d63e1dd11962', 6, '{"type":"square","index":1,"side":1}', NULL);
INSERT INTO public.events VALUES ('35f007d0811792fe', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1},"budget":0.5}', NULL);
INSERT INTO public.events VALUES ('35f007d0811792fe', 5, '{"type":"square","index":2,"side":0.009}', '{"plan":[],"moves":3}');
INSERT INTO public.events VALUES ('35f007d0811792fe', 6, '{"type":"placed","square":{"index":2,"x":0.019,"y":0,"side":0.009}}', NULL);
INSERT INTO public.events VALUES ('35f007d0811792fe', 7, '{"type":"square","index":3,"side":0.0009765625}', '{"plan":[{"count":1,"side":0.19301653106921016},{"count":1,"side":0.19256573176973935},{"count":1,"side":0.19031585950047344},{"count":1,"side":0.18694660804400065},{"count":1,"side":0.6227375947292791}],"moves":4}');
INSERT INTO public.events VALUES ('35f007d0811792fe', 8, '{"type":"placed","square":{"index":3,"x":0.011,"y":0.008,"side":0.0009765625}}', NULL);
INSERT INTO public.events VALUES ('35f007d0811792fe', 9, '{"type":"square","index":4,"side":0.2511406050947794}', '{"plan":[{"count":1,"side":0.037179650448140304},{"count":1,"side":0.22545111148075303},{"count":2,"side":0.24140342456028976},{"count":1,"side":0.5171932025987357}],"moves":5}');
INSERT INTO public.events VALUES ('35f007d0811792fe', 10, '{"type":"placed","square":{"index":4,"x":0.7488593949052206,"y":0,"side":0.2511406050947794}}', NULL);
INSERT INTO public.events VALUES ('35f007d0811792fe', 11, '{"type":"square","index":5,"side":0.037179650448140304}', '{"plan":[{"count":1,"side":0.22545111148075303},{"count":2,"side":0.24140342456028976},{"count":1,"side":0.5171932025987357}],"moves":6}');
INSERT INTO public.events VALUES ('35f007d0811792fe', 12, '{"type":"placed","square":{"index":5,"x":0.7116797444570803,"y":0,"side":0.037179650448140304}}', NULL);
INSERT INTO public.events VALUES ('35f007d0811792fe', 13, '{"type":"square","index":6,"side":0.22545111148075303}', '{"plan":[{"count":2,"side":0.24140342456028976},{"count":1,"side":0.5171932025987357}],"moves":7}');
INSERT INTO public.events VALUES ('35f007d0811792fe', 14, '{"type":"placed","square":{"index":6,"x":0.5234082834244675,"y":0.037179650448140304,"side":0.22545111148075303}}', NULL);
INSERT INTO public.events VALUES ('35f007d0811792fe', 15, '{"type":"square","index":7,"side":0.24140342456028976}', '{"plan":[{"count":1,"side":0.24140342456028976},{"count":1,"side":0.5171932025987357}],"moves":8}');
INSERT INTO public.events VALUES ('35f007d0811792fe', 16, '{"type":"placed","square":{"index":7,"x":0.7585965754397103,"y":0.2511406050947794,"side":0.24140342456028976}}', NULL);
INSERT INTO public.events VALUES ('35f007d0811792fe', 17, '{"type":"square","index":8,"side":0.24140342456028976}', '{"plan":[{"count":1,"side":0.5171932025987357}],"moves":9}');
INSERT INTO public.events VALUES ('35f007d0811792fe', 18, '{"type":"placed","square":{"index":8,"x":0.5171931508794205,"y":0.26263076192889334,"side":0.24140342456028976}}', NULL);
INSERT INTO public.events VALUES ('37863e6935f87fad', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1},"budget":0.5}', NULL);
INSERT INTO public.events VALUES ('37863e6935f87fad', 1, '{"type":"square","index":0,"side":0.011}', '{"plan":[],"moves":1}');
INSERT INTO public.events VALUES ('37863e6935f87fad', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.011}}', NULL);
INSERT INTO public.events VALUES ('37863e6935f87fad', 6, '{"type":"placed","square":{"index":2,"x":0.019,"y":0,"side":0.009}}', NULL);
INSERT INTO public.events VALUES ('37863e6935f87fad', 7, '{"type":"square","index":3,"side":0.0009765625}', '{"plan":[{"count":1,"side":0.2573078332312418},{"count":1,"side":0.032162331393269815},{"count":3,"side":0.24621893454218946},{"count":1,"side":0.5075621816718342}],"moves":4}');
INSERT INTO public.events VALUES ('b872f812686d7f04', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1}}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 1, '{"type":"square","index":0,"side":0.11}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 19, '{"type":"square","index":9,"side":0.18651950313717663}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 20, '{"type":"placed","square":{"index":9,"x":0,"y":0.8134804968628233,"side":0.18651950313717663}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 21, '{"type":"square","index":10,"side":0.08304374343644882}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 22, '{"type":"placed","square":{"index":10,"x":0.2512024295809786,"y":0.1606718700924535,"side":0.08304374343644882}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 23, '{"type":"square","index":11,"side":0.2542074783994262}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 24, '{"type":"placed","square":{"index":11,"x":0,"y":0.5592730184633972,"side":0.2542074783994262}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 25, '{"type":"square","index":12,"side":0.09601506519926975}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 26, '{"type":"placed","square":{"index":12,"x":0,"y":0.11220607104977462,"side":0.09601506519926975}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 27, '{"type":"square","index":13,"side":0.22986883274144443}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 28, '{"type":"placed","square":{"index":13,"x":0,"y":0.2126698692840828,"side":0.22986883274144443}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 29, '{"type":"square","index":14,"side":0.1536254835817707}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 30, '{"type":"placed","square":{"index":14,"x":0.18651950313717663,"y":0.8463745164182293,"side":0.1536254835817707}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 31, '{"type":"square","index":15,"side":0.0960126999788404}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 32, '{"type":"placed","square":{"index":15,"x":0,"y":0.44253870202552725,"side":0.0960126999788404}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 33, '{"type":"square","index":16,"side":0.1489369448992024}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 34, '{"type":"placed","square":{"index":16,"x":0.22986883274144443,"y":0.24371561352890234,"side":0.1489369448992024}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 35, '{"type":"square","index":17,"side":0.27322823734262525}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 36, '{"type":"placed","square":{"index":17,"x":0.7267717626573748,"y":0.24519201216359432,"side":0.27322823734262525}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 37, '{"type":"square","index":18,"side":0.17366107658628527}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 38, '{"type":"placed","square":{"index":18,"x":0.8263389234137147,"y":0.5184202495062196,"side":0.17366107658628527}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 39, '{"type":"square","index":19,"side":0.27040190750233034}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 40, '{"type":"placed","square":{"index":19,"x":0.7295980924976697,"y":0.6920813260925048,"side":0.27040190750233034}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 41, '{"type":"square","index":20,"side":0.07429346819283555}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 42, '{"type":"placed","square":{"index":20,"x":0.0960126999788404,"y":0.44253870202552725,"side":0.07429346819283555}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 43, '{"type":"square","index":21,"side":0.2017515471309806}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 44, '{"type":"placed","square":{"index":21,"x":0.5250202155263941,"y":0.21834260204100997,"side":0.2017515471309806}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 45, '{"type":"square","index":22,"side":0.20240387165354487}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 46, '{"type":"placed","square":{"index":22,"x":0.5271942208441248,"y":0.7975961283464551,"side":0.20240387165354487}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 47, '{"type":"square","index":23,"side":0.22505423505765806}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 48, '{"type":"placed","square":{"index":23,"x":0.5045438574400116,"y":0.572541893288797,"side":0.22505423505765806}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 49, '{"type":"square","index":24,"side":0.13033713057838806}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 50, '{"type":"placed","square":{"index":24,"x":0.5964346320789867,"y":0.42009414917199056,"side":0.13033713057838806}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 51, '{"type":"square","index":25,"side":0.11958088439951509}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 52, '{"type":"placed","square":{"index":25,"x":0.3788057776406468,"y":0.19845677372249054,"side":0.11958088439951509}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 53, '{"type":"square","index":26,"side":0.14369203126448715}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 54, '{"type":"placed","square":{"index":26,"x":0.34014498671894733,"y":0.8563079687355128,"side":0.14369203126448715}}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 55, '{"type":"square","index":27,"side":0.2796456614769029}', NULL);
INSERT INTO public.events VALUES ('e17acc017ee271e2', 56, '{"type":"end","outcome":"resigned","reason":"no legal position is left for square 27"}', NULL);
INSERT INTO public.events VALUES ('c6c4393c237a82f7', 0, '{"type":"start","game":"survival","container":{"width":1,"height":1}}', NULL);
INSERT INTO public.events VALUES ('c6c4393c237a82f7', 1, '{"type":"square","index":0,"side":0.11220607104977462}', NULL);
INSERT INTO public.events VALUES ('c6c4393c237a82f7', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.11220607104977462}}', NULL);
INSERT INTO public.events VALUES ('c6c4393c237a82f7', 3, '{"type":"square","index":1,"side":0.09055843875796324}', NULL);
INSERT INTO public.events VALUES ('c6c4393c237a82f7', 4, '{"type":"placed","square":{"index":1,"x":0.11220607104977462,"y":0,"side":0.09055843875796324}}', NULL);
INSERT INTO public.events VALUES ('c6c4393c237a82f7', 5, '{"type":"square","index":2,"side":0.07386568760052695}', NULL);
INSERT INTO public.events VALUES ('c6c4393c237a82f7', 6, '{"type":"placed","square":{"index":2,"x":0.20276450980773786,"y":0,"side":0.07386568760052695}}', NULL);
INSERT INTO public.events VALUES ('c6c4393c237a82f7', 7, '{"type":"square","index":3,"side":0.05218756451242276}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.11,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 4, '{"type":"placed","square":{"index":1,"x":0.79,"y":0,"side":0.21000000000000002,"region":"floor","rule":"floor"}}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 5, '{"type":"square","index":2,"side":0.31}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 6, '{"type":"placed","square":{"index":2,"x":0.48000000000000004,"y":0,"side":0.31,"region":"floor","rule":"floor"}}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 7, '{"type":"square","index":3,"side":0.41000000000000003}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 8, '{"type":"placed","square":{"index":3,"x":0,"y":0.59,"side":0.41000000000000003,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 9, '{"type":"square","index":4,"side":0.51}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 10, '{"type":"placed","square":{"index":4,"x":0.49,"y":0.49,"side":0.51,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 11, '{"type":"square","index":5,"side":0.61}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 12, '{"type":"end","outcome":"resigned","reason":"no legal position is left for square 5"}', NULL);
INSERT INTO public.events VALUES ('5004b3e1935cbaa8', 4, '{"type":"placed","square":{"index":1,"x":0.79,"y":0,"side":0.21000000000000002,"region":"floor","rule":"floor"}}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.11,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 3, '{"type":"square","index":1,"side":0.21000000000000002}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 4, '{"type":"placed","square":{"index":1,"x":0.79,"y":0,"side":0.21000000000000002,"region":"floor","rule":"floor"}}', NULL);
INSERT INTO public.events VALUES ('b872f812686d7f04', 3, '{"type":"square","index":1,"side":0.21000000000000002}', NULL);
INSERT INTO public.events VALUES ('5004b3e1935cbaa8', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1}}', NULL);
INSERT INTO public.events VALUES ('5004b3e1935cbaa8', 1, '{"type":"square","index":0,"side":0.11}', NULL);
INSERT INTO public.events VALUES ('5004b3e1935cbaa8', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.11,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('5004b3e1935cbaa8', 3, '{"type":"square","index":1,"side":0.21000000000000002}', NULL);
INSERT INTO public.events VALUES ('5004b3e1935cbaa8', 5, '{"type":"square","index":2,"side":0.31}', NULL);
INSERT INTO public.events VALUES ('5004b3e1935cbaa8', 6, '{"type":"placed","square":{"index":2,"x":0.48000000000000004,"y":0,"side":0.31,"region":"floor","rule":"floor"}}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1}}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 1, '{"type":"square","index":0,"side":0.11}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 8, '{"type":"placed","square":{"index":3,"x":0.59,"y":0.59,"side":0.41000000000000003,"region":"columns","rule":"column"}}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 11, '{"type":"square","index":5,"side":0.61}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 12, '{"type":"end","outcome":"resigned","reason":"no legal position is left for square 5"}', NULL);
INSERT INTO public.events VALUES ('eee4c83207958a29', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1}}', NULL);
INSERT INTO public.events VALUES ('eee4c83207958a29', 1, '{"type":"square","index":0,"side":0.11}', NULL);
INSERT INTO public.events VALUES ('eee4c83207958a29', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.11,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('eee4c83207958a29', 4, '{"type":"placed","square":{"index":1,"x":0.79,"y":0,"side":0.21000000000000002,"region":"floor","rule":"floor"}}', NULL);
INSERT INTO public.events VALUES ('eee4c83207958a29', 5, '{"type":"square","index":2,"side":0.31}', NULL);
INSERT INTO public.events VALUES ('eee4c83207958a29', 6, '{"type":"placed","square":{"index":2,"x":0.48000000000000004,"y":0,"side":0.31,"region":"floor","rule":"floor"}}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 5, '{"type":"square","index":2,"side":0.31}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 6, '{"type":"placed","square":{"index":2,"x":0.48000000000000004,"y":0,"side":0.31,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 7, '{"type":"square","index":3,"side":0.41000000000000003}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 10, '{"type":"placed","square":{"index":4,"x":0.49,"y":0.49,"side":0.51,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 11, '{"type":"square","index":5,"side":0.61}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 12, '{"type":"end","outcome":"resigned","reason":"no legal position is left for square 5"}', NULL);
INSERT INTO public.events VALUES ('dc8bce251b616163', 4, '{"type":"placed","square":{"index":1,"x":0.79,"y":0,"side":0.21000000000000002,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1},"budget":1}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 1, '{"type":"square","index":0,"side":0.11}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.11}}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 3, '{"type":"square","index":1,"side":0.21000000000000002}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 4, '{"type":"placed","square":{"index":1,"x":0.79,"y":0,"side":0.21000000000000002}}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 5, '{"type":"square","index":2,"side":0.31}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 6, '{"type":"placed","square":{"index":2,"x":0.48000000000000004,"y":0,"side":0.31}}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 7, '{"type":"square","index":3,"side":0.41000000000000003}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 8, '{"type":"placed","square":{"index":3,"x":0,"y":0.59,"side":0.41000000000000003}}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 9, '{"type":"square","index":4,"side":0.51}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 10, '{"type":"placed","square":{"index":4,"x":0.49,"y":0.49,"side":0.51}}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 11, '{"type":"square","index":5,"side":0.61}', NULL);
INSERT INTO public.events VALUES ('7495a4aa1d32e2ee', 12, '{"type":"end","outcome":"resigned","reason":"no legal position is left for square 5"}', NULL);
INSERT INTO public.events VALUES ('61b50000f7968623', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1},"budget":1}', NULL);
INSERT INTO public.events VALUES ('61b50000f7968623', 1, '{"type":"square","index":0,"side":0.11}', NULL);
INSERT INTO public.events VALUES ('61b50000f7968623', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.11}}', NULL);
INSERT INTO public.events VALUES ('61b50000f7968623', 3, '{"type":"square","index":1,"side":0.21000000000000002}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 4, '{"type":"placed","square":{"index":1,"x":0,"y":0.16666666666666666,"side":0.1,"region":"I1","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 6, '{"type":"placed","square":{"index":2,"x":0.1,"y":0,"side":0.1,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 7, '{"type":"square","index":3,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 8, '{"type":"placed","square":{"index":3,"x":0.1,"y":0.16666666666666666,"side":0.1,"region":"I1","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 9, '{"type":"square","index":4,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 10, '{"type":"placed","square":{"index":4,"x":0.2,"y":0,"side":0.1,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 12, '{"type":"placed","square":{"index":5,"x":0.2,"y":0.16666666666666666,"side":0.1,"region":"I1","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 13, '{"type":"square","index":6,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 15, '{"type":"square","index":7,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 18, '{"type":"placed","square":{"index":8,"x":0.4,"y":0,"side":0.1,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 20, '{"type":"placed","square":{"index":9,"x":0.4,"y":0.16666666666666666,"side":0.1,"region":"I1","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 22, '{"type":"placed","square":{"index":10,"x":0.5,"y":0,"side":0.1,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 26, '{"type":"placed","square":{"index":12,"x":0.6,"y":0,"side":0.1,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 27, '{"type":"square","index":13,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 30, '{"type":"placed","square":{"index":14,"x":0.7,"y":0,"side":0.1,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 31, '{"type":"square","index":15,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 32, '{"type":"placed","square":{"index":15,"x":0.7,"y":0.16666666666666666,"side":0.1,"region":"I1","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 33, '{"type":"square","index":16,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 36, '{"type":"placed","square":{"index":17,"x":0.7999999999999999,"y":0.16666666666666666,"side":0.1,"region":"I1","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 37, '{"type":"square","index":18,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 38, '{"type":"placed","square":{"index":18,"x":0.8999999999999999,"y":0,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 5, '{"type":"square","index":2,"side":0.31}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 6, '{"type":"placed","square":{"index":2,"x":0.48000000000000004,"y":0,"side":0.31,"region":"floor","rule":"floor"}}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 7, '{"type":"square","index":3,"side":0.41000000000000003}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 9, '{"type":"square","index":4,"side":0.51}', NULL);
INSERT INTO public.events VALUES ('752e7adc1ce367cb', 10, '{"type":"placed","square":{"index":4,"x":0.07999999999999996,"y":0.49,"side":0.51,"region":"columns","rule":"column"}}', NULL);
INSERT INTO public.events VALUES ('eee4c83207958a29', 3, '{"type":"square","index":1,"side":0.21000000000000002}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1}}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 1, '{"type":"square","index":0,"side":0.11}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.11,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 3, '{"type":"square","index":1,"side":0.21000000000000002}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 4, '{"type":"placed","square":{"index":1,"x":0.79,"y":0,"side":0.21000000000000002,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 8, '{"type":"placed","square":{"index":3,"x":0,"y":0.59,"side":0.41000000000000003,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('c3e9d07b90d2209f', 9, '{"type":"square","index":4,"side":0.51}', NULL);
INSERT INTO public.events VALUES ('dc8bce251b616163', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1}}', NULL);
INSERT INTO public.events VALUES ('dc8bce251b616163', 1, '{"type":"square","index":0,"side":0.11}', NULL);
INSERT INTO public.events VALUES ('dc8bce251b616163', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.11,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('dc8bce251b616163', 3, '{"type":"square","index":1,"side":0.21000000000000002}', NULL);
INSERT INTO public.events VALUES ('dc8bce251b616163', 5, '{"type":"square","index":2,"side":0.31}', NULL);
INSERT INTO public.events VALUES ('dc8bce251b616163', 6, '{"type":"placed","square":{"index":2,"x":0.48000000000000004,"y":0,"side":0.31,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 0, '{"type":"start","game":"budget","container":{"width":1,"height":1}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 1, '{"type":"square","index":0,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":0.1,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 3, '{"type":"square","index":1,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 5, '{"type":"square","index":2,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 11, '{"type":"square","index":5,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 14, '{"type":"placed","square":{"index":6,"x":0.30000000000000004,"y":0,"side":0.1,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 16, '{"type":"placed","square":{"index":7,"x":0.30000000000000004,"y":0.16666666666666666,"side":0.1,"region":"I1","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 17, '{"type":"square","index":8,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 19, '{"type":"square","index":9,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 21, '{"type":"square","index":10,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 23, '{"type":"square","index":11,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 24, '{"type":"placed","square":{"index":11,"x":0.5,"y":0.16666666666666666,"side":0.1,"region":"I1","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 25, '{"type":"square","index":12,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 28, '{"type":"placed","square":{"index":13,"x":0.6,"y":0.16666666666666666,"side":0.1,"region":"I1","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 29, '{"type":"square","index":14,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 34, '{"type":"placed","square":{"index":16,"x":0.7999999999999999,"y":0,"side":0.1,"region":"I0","rule":"initial-shelf"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 35, '{"type":"square","index":17,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 40, '{"type":"placed","square":{"index":19,"x":0.8999999999999999,"y":0.1,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 41, '{"type":"square","index":20,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 42, '{"type":"placed","square":{"index":20,"x":0.8999999999999999,"y":0.2,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 43, '{"type":"square","index":21,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 44, '{"type":"placed","square":{"index":21,"x":0.9,"y":0.30000000000000004,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 45, '{"type":"square","index":22,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 48, '{"type":"placed","square":{"index":23,"x":0.9,"y":0.5,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 49, '{"type":"square","index":24,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 52, '{"type":"placed","square":{"index":25,"x":0.9,"y":0.7,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 53, '{"type":"square","index":26,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 56, '{"type":"placed","square":{"index":27,"x":0.9,"y":0.8999999999999999,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 57, '{"type":"square","index":28,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 0, '{"type":"start","game":"growth","container":"dynamic"}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 1, '{"type":"square","index":0,"side":1}', '{"planned":[],"lastOffer":"opening"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 3, '{"type":"square","index":1,"side":1}', '{"planned":[1],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 4, '{"type":"placed","square":{"index":1,"x":1,"y":0,"side":1,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 5, '{"type":"square","index":2,"side":1}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 6, '{"type":"placed","square":{"index":2,"x":0,"y":1,"side":1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 7, '{"type":"square","index":3,"side":2}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 8, '{"type":"placed","square":{"index":3,"x":1,"y":1,"side":2,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 9, '{"type":"square","index":4,"side":3}', '{"planned":[3],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 10, '{"type":"placed","square":{"index":4,"x":3,"y":0,"side":3,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 11, '{"type":"square","index":5,"side":3}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 12, '{"type":"placed","square":{"index":5,"x":0,"y":3,"side":3,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 39, '{"type":"square","index":19,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 46, '{"type":"placed","square":{"index":22,"x":0.9,"y":0.4,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 47, '{"type":"square","index":23,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 50, '{"type":"placed","square":{"index":24,"x":0.9,"y":0.6,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 51, '{"type":"square","index":25,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 54, '{"type":"placed","square":{"index":26,"x":0.9,"y":0.7999999999999999,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 55, '{"type":"square","index":27,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 58, '{"type":"placed","square":{"index":28,"x":0,"y":0.9,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 59, '{"type":"square","index":29,"side":0.1}', NULL);
INSERT INTO public.events VALUES ('fc7a049b04799f4c', 60, '{"type":"placed","square":{"index":29,"x":0,"y":0.8,"side":0.1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 13, '{"type":"square","index":6,"side":6}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 14, '{"type":"placed","square":{"index":6,"x":3,"y":3,"side":6,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 15, '{"type":"square","index":7,"side":9}', '{"planned":[9],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 16, '{"type":"placed","square":{"index":7,"x":9,"y":0,"side":9,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 17, '{"type":"square","index":8,"side":9}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 18, '{"type":"placed","square":{"index":8,"x":0,"y":9,"side":9,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 19, '{"type":"square","index":9,"side":18}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 20, '{"type":"placed","square":{"index":9,"x":9,"y":9,"side":18,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 21, '{"type":"square","index":10,"side":20.25925925925926}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 22, '{"type":"placed","square":{"index":10,"x":27,"y":0,"side":20.25925925925926,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('eba34b7027dc17c3', 23, '{"type":"end","outcome":"finished","reason":"the density fell to 0.428683, at or below 3/7 + 0.001"}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 0, '{"type":"start","game":"growth","container":"dynamic"}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 1, '{"type":"square","index":0,"side":1}', '{"planned":[],"lastOffer":"opening"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 3, '{"type":"square","index":1,"side":1}', '{"planned":[1],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 4, '{"type":"placed","square":{"index":1,"x":1,"y":0,"side":1,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 5, '{"type":"square","index":2,"side":1}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 6, '{"type":"placed","square":{"index":2,"x":0,"y":1,"side":1,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 7, '{"type":"square","index":3,"side":2}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 8, '{"type":"placed","square":{"index":3,"x":1,"y":1,"side":2,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 9, '{"type":"square","index":4,"side":3}', '{"planned":[3],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 10, '{"type":"placed","square":{"index":4,"x":3,"y":0,"side":3,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 11, '{"type":"square","index":5,"side":3}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 12, '{"type":"placed","square":{"index":5,"x":0,"y":3,"side":3,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 13, '{"type":"square","index":6,"side":6}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 14, '{"type":"placed","square":{"index":6,"x":3,"y":3,"side":6,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 15, '{"type":"square","index":7,"side":9}', '{"planned":[9],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 16, '{"type":"placed","square":{"index":7,"x":9,"y":0,"side":9,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 17, '{"type":"square","index":8,"side":9}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 18, '{"type":"placed","square":{"index":8,"x":0,"y":9,"side":9,"region":"free space","rule":"best-corner"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 19, '{"type":"square","index":9,"side":18}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 20, '{"type":"placed","square":{"index":9,"x":9,"y":9,"side":18,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 21, '{"type":"square","index":10,"side":20.25925925925926}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('02cee0aa7434163a', 22, '{"type":"placed","square":{"index":10,"x":27,"y":0,"side":20.25925925925926,"region":"free space","rule":"least-growth"}}', NULL);
INSERT INTO public.events VALUES ('02cee0aa7434163a', 23, '{"type":"end","outcome":"finished","reason":"the density fell to 0.428683, at or below 3/7 + 0.001"}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('aec3c4e79a6affb2', 0, '{"type":"start","game":"growth","container":"dynamic"}', NULL);
INSERT INTO public.events VALUES ('aec3c4e79a6affb2', 1, '{"type":"square","index":0,"side":1}', '{"planned":[],"lastOffer":"opening"}');
INSERT INTO public.events VALUES ('aec3c4e79a6affb2', 2, '{"type":"placed","square":{"index":0,"x":0,"y":0,"side":1,"region":"B0","rule":"first-brick"}}', NULL);
INSERT INTO public.events VALUES ('aec3c4e79a6affb2', 3, '{"type":"square","index":1,"side":1}', '{"planned":[1],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('aec3c4e79a6affb2', 4, '{"type":"placed","square":{"index":1,"x":1,"y":0,"side":1,"region":"B0","rule":"doubled-brick"}}', NULL);
INSERT INTO public.events VALUES ('aec3c4e79a6affb2', 5, '{"type":"square","index":2,"side":1}', '{"planned":[],"lastOffer":"planned"}');
INSERT INTO public.events VALUES ('aec3c4e79a6affb2', 6, '{"type":"placed","square":{"index":2,"x":0,"y":1.4142135623730951,"side":1,"region":"B0","rule":"doubled-brick"}}', NULL);
INSERT INTO public.events VALUES ('aec3c4e79a6affb2', 7, '{"type":"square","index":3,"side":2.414213562373095}', '{"planned":[],"lastOffer":"probe"}');
INSERT INTO public.events VALUES ('aec3c4e79a6affb2', 8, '{"type":"placed","square":{"index":3,"x":0,"y":2.8284271247461903,"side":2.414213562373095,"region":"B3","rule":"doubled-brick"}}', NULL);
INSERT INTO public.events VALUES ('aec3c4e79a6affb2', 9, '{"type":"end","outcome":"finished","reason":"the density fell to 0.321206, at or below 3/7 + 0.001"}', '{"planned":[],"lastOffer":"probe"}');

INSERT INTO public.games VALUES ('2f735952023d72e1', '{"mode":"match","game":"budget","container":{"width":1,"height":1},"budget":1,"practice":false}', NULL, 0, 0, NULL, NULL, 1797732400843, 1, 1, NULL, NULL, 0, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('44498bb21cb80a3e', '{"mode":"level","game":"grid","container":{"width":11,"height":11},"budget":71,"sides":[2,3,5],"squares":[{"index":0,"x":5,"y":3,"side":3},{"index":1,"x":0,"y":7,"side":3},{"index":2,"x":0,"y":5,"side":2}],"adversary":"perfect","seed":27,"level":"deep-1","practice":false}', NULL, 5, 0.4628099173553719, 'resigned', NULL, 1797732401030, 6, 7, NULL, NULL, 0, NULL);
INSERT INTO public.games VALUES ('026fee2615acbb22', '{"mode":"level","game":"grid","container":{"width":11,"height":11},"budget":71,"sides":[2,3,5],"squares":[{"index":0,"x":5,"y":3,"side":3},{"index":1,"x":0,"y":7,"side":3},{"index":2,"x":0,"y":5,"side":2}],"adversary":"perfect","seed":27,"level":"deep-1","practice":false}', NULL, 4, 0.256198347107438, NULL, NULL, 1797732401057, 4, 4, NULL, NULL, 0, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('e72db19228f06834', '{"mode":"level","game":"grid","container":{"width":10,"height":10},"budget":27,"sides":[2,3,4,5],"squares":[{"index":0,"x":5,"y":3,"side":5},{"index":1,"x":0,"y":0,"side":5}],"algorithm":"perfect","level":"adversary-5","practice":false}', NULL, 8, 0.74, 'finished', NULL, 1797732401156, 13, 14, NULL, NULL, 0, NULL);
INSERT INTO public.games VALUES ('fe2f798115a37273', '{"mode":"level","game":"grid","container":{"width":10,"height":10},"budget":27,"sides":[2,3,4,5],"squares":[{"index":0,"x":5,"y":3,"side":5},{"index":1,"x":0,"y":0,"side":5}],"algorithm":"perfect","level":"adversary-5","practice":false}', NULL, 3, 0.54, NULL, NULL, 1797732401189, 3, 3, NULL, NULL, 1, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('1e0d6c64d90a70a0', '{"mode":"daily","game":"grid","container":{"width":12,"height":12},"budget":67,"sides":[3,4,5],"squares":[{"index":0,"x":2,"y":6,"side":5},{"index":1,"x":8,"y":9,"side":3}],"adversary":"perfect","seed":135,"day":"2026-12-20","practice":false}', 'daily/2026-12-20', 4, 0.4722222222222222, 'resigned', 34, 1797732401242, 6, 7, 'placer', 3400000004, 0, NULL);
INSERT INTO public.games VALUES ('076cac450dc2223d', '{"mode":"daily","game":"grid","container":{"width":12,"height":12},"budget":67,"sides":[3,4,5],"squares":[{"index":0,"x":2,"y":6,"side":5},{"index":1,"x":8,"y":9,"side":3}],"adversary":"perfect","seed":135,"day":"2026-12-20","practice":true}', NULL, 3, 0.2986111111111111, NULL, NULL, 1797732401283, 4, 4, NULL, NULL, 0, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('f1aa031dfe007c2f', '{"mode":"grid","game":"grid","container":{"width":9,"height":9},"budget":60,"sides":[2,3],"squares":[],"adversary":"perfect","seed":714825229,"practice":true}', NULL, 10, 0.7407407407407407, 'finished', NULL, 1797732401447, 24, 25, NULL, NULL, 0, NULL);
INSERT INTO public.games VALUES ('8095d9ac3039c9db', '{"mode":"grid","game":"grid","container":{"width":9,"height":9},"budget":60,"sides":[2,3],"squares":[],"adversary":"perfect","seed":1441218578,"practice":true}', NULL, 1, 0.1111111111111111, NULL, NULL, 1797732401473, 4, 4, NULL, NULL, 0, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('0a795a7ab14214aa', '{"mode":"duel","game":"growth","container":"dynamic","seed":1094187445,"adversary":"three-sevenths","practice":false}', 'duel/three-sevenths', 11, 0.42868338557993735, 'finished', 0.42857142857142855, 1797732401531, 12, 24, 'placer', 42860011, 0, NULL);
INSERT INTO public.games VALUES ('6c5138f3fb55b6ef', '{"mode":"duel","game":"growth","container":"dynamic","seed":2657412008,"adversary":"three-sevenths","practice":false}', 'duel/three-sevenths', 3, 0.75, NULL, NULL, 1797732401551, 4, 8, NULL, NULL, 0, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('94c31ff267afcb41', '{"mode":"duel","game":"growth","container":"dynamic","seed":3,"adversary":"lookahead","practice":false}', NULL, 6, 0.42125000000000007, 'finished', NULL, 1797732401702, 14, 14, NULL, NULL, 0, NULL);
INSERT INTO public.games VALUES ('21d1acaab7f55588', '{"mode":"duel","game":"growth","container":"dynamic","seed":3,"adversary":"lookahead","practice":false}', NULL, 3, 0.5798816568047337, NULL, NULL, 1797732401746, 8, 8, NULL, NULL, 1, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('aea121b947615e6b', '{"mode":"duel","game":"growth","container":"dynamic","seed":1481772934,"adversary":"four-thirds","practice":true}', NULL, 5, 0.5, 'finished', NULL, 1797732401787, 8, 15, NULL, NULL, 0, NULL);
INSERT INTO public.games VALUES ('fb26d63e1dd11962', '{"mode":"duel","game":"growth","container":"dynamic","seed":2935326258,"adversary":"four-thirds","practice":true}', NULL, 1, 1, NULL, NULL, 1797732401818, 4, 7, NULL, NULL, 0, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('35f007d0811792fe', '{"mode":"duel","game":"budget","container":{"width":1,"height":1},"budget":0.5,"seed":349348149,"adversary":"spoiler","practice":false}', 'duel/spoiler/0.5', 9, 0.23210031405591222, 'resigned', 0.23210031405591222, 1797732402219, 20, 21, 'placer', 23210009, 0, NULL);
INSERT INTO public.games VALUES ('37863e6935f87fad', '{"mode":"duel","game":"budget","container":{"width":1,"height":1},"budget":0.5,"seed":2768477929,"adversary":"spoiler","practice":false}', 'duel/spoiler/0.5', 3, 0.00026599999999999996, NULL, NULL, 1797732402421, 8, 8, NULL, NULL, 1, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('e17acc017ee271e2', '{"mode":"survival","game":"survival","container":{"width":1,"height":1},"practice":false,"day":"2026-12-20","seed":3258732415}', 'survival/2026-12-20', 27, 0.7896659085160395, 'resigned', 0.7896659085160395, 1797732402585, 28, 57, 'placer', 78970027, 0, NULL);
INSERT INTO public.games VALUES ('c6c4393c237a82f7', '{"mode":"survival","game":"survival","container":{"width":1,"height":1},"practice":true,"day":"2026-12-20","seed":3258732415}', NULL, 3, 0.026247173015405488, NULL, NULL, 1797732402612, 4, 8, NULL, NULL, 0, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('b872f812686d7f04', '{"mode":"challenge","game":"budget","container":{"width":1,"height":1},"algorithm":"hybrid","practice":false}', 'challenge/hybrid', 5, 0.5805, 'resigned', 0.9526, 1797732402693, 12, 13, 'offerer', -9526000000005, 0, NULL);
INSERT INTO public.games VALUES ('5004b3e1935cbaa8', '{"mode":"challenge","game":"budget","container":{"width":1,"height":1},"algorithm":"hybrid","practice":false}', 'challenge/hybrid', 3, 0.15230000000000002, NULL, NULL, 1797732402743, 7, 7, NULL, NULL, 0, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('752e7adc1ce367cb', '{"mode":"challenge","game":"budget","container":{"width":1,"height":1},"algorithm":"brubach","practice":false}', 'challenge/brubach', 5, 0.5805, 'resigned', 0.9526, 1797732402805, 12, 13, 'offerer', -9526000000005, 0, NULL);
INSERT INTO public.games VALUES ('eee4c83207958a29', '{"mode":"challenge","game":"budget","container":{"width":1,"height":1},"algorithm":"brubach","practice":false}', 'challenge/brubach', 3, 0.15230000000000002, NULL, NULL, 1797732402843, 7, 7, NULL, NULL, 1, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('c3e9d07b90d2209f', '{"mode":"challenge","game":"budget","container":{"width":1,"height":1},"algorithm":"greedy","practice":false}', 'challenge/greedy', 5, 0.5805, 'resigned', 0.9526, 1797732402901, 12, 13, 'offerer', -9526000000005, 0, NULL);
INSERT INTO public.games VALUES ('dc8bce251b616163', '{"mode":"challenge","game":"budget","container":{"width":1,"height":1},"algorithm":"greedy","practice":false}', 'challenge/greedy', 3, 0.15230000000000002, NULL, NULL, 1797732402938, 7, 7, NULL, NULL, 1, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('7495a4aa1d32e2ee', '{"mode":"match","game":"budget","container":{"width":1,"height":1},"budget":1,"practice":false}', NULL, 5, 0.5805, 'resigned', NULL, 1797732403026, 13, 13, NULL, NULL, 0, NULL);
INSERT INTO public.games VALUES ('61b50000f7968623', '{"mode":"match","game":"budget","container":{"width":1,"height":1},"budget":1,"practice":false}', NULL, 1, 0.0121, NULL, NULL, 1797732403059, 5, 4, NULL, NULL, 0, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('fc7a049b04799f4c', '{"mode":"challenge","game":"budget","container":{"width":1,"height":1},"algorithm":"hybrid","practice":false}', 'challenge/hybrid', 30, 0.3000000000000002, NULL, NULL, 1797732403405, 61, 61, NULL, NULL, 1, 'b42e9a90d6793c82');
INSERT INTO public.games VALUES ('eba34b7027dc17c3', '{"mode":"duel","game":"growth","container":"dynamic","seed":71060696,"adversary":"three-sevenths","practice":false,"algorithm":"hybrid"}', 'duel/three-sevenths', 11, 0.42868338557993735, 'finished', 0.42857142857142855, 1797732403416, 1, 24, 'placer', 42860011, 0, NULL);
INSERT INTO public.games VALUES ('02cee0aa7434163a', '{"mode":"duel","game":"growth","container":"dynamic","seed":71060696,"adversary":"three-sevenths","practice":false,"algorithm":"greedy"}', 'duel/three-sevenths', 11, 0.42868338557993735, 'finished', 0.42857142857142855, 1797732403423, 1, 24, 'placer', 42860011, 0, NULL);
INSERT INTO public.games VALUES ('aec3c4e79a6affb2', '{"mode":"duel","game":"growth","container":"dynamic","seed":71060696,"adversary":"three-sevenths","practice":false,"algorithm":"dynamic-brick"}', 'duel/three-sevenths', 4, 0.3212056301894331, 'finished', 0.3212056301894331, 1797732403428, 1, 10, 'placer', 32120004, 0, NULL);

INSERT INTO public.heartbeat VALUES (1, 1797732403284);

INSERT INTO public.schema_versions VALUES (1);

INSERT INTO public.score_counts VALUES ('daily/2026-12-20', 34, 1);
INSERT INTO public.score_counts VALUES ('duel/spoiler/0.5', 0.23, 1);
INSERT INTO public.score_counts VALUES ('survival/2026-12-20', 0.79, 1);
INSERT INTO public.score_counts VALUES ('challenge/hybrid', 0.95, 1);
INSERT INTO public.score_counts VALUES ('challenge/brubach', 0.95, 1);
INSERT INTO public.score_counts VALUES ('challenge/greedy', 0.95, 1);
INSERT INTO public.score_counts VALUES ('duel/three-sevenths', 0.43, 3);
INSERT INTO public.score_counts VALUES ('duel/three-sevenths', 0.32, 1);

INSERT INTO public.seats VALUES ('2f735952023d72e1', 'placer', '18c9f798f6b4006b6c82c3891b9c1821748cadc3bb79fe3b4105b3afbf9f1094', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('2f735952023d72e1', 'offerer', 'b53ff56c3e6266860ec347d54db0509d064072e55300fc4c92b24ccdac9020e5', NULL, NULL, 60000, 0);
INSERT INTO public.seats VALUES ('0a795a7ab14214aa', 'placer', '6ec1a7f97924c2bf2dd8d841ffa122e30ca41c1cf4d3e4ec86ecb328c7b61d35', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('0a795a7ab14214aa', 'offerer', NULL, 'three-sevenths', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('1e0d6c64d90a70a0', 'placer', '88e976bc102e4decdc55c555f06968330187741377cf751466050198a129d671', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('1e0d6c64d90a70a0', 'offerer', NULL, 'perfect', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('44498bb21cb80a3e', 'placer', '952c5e39fe21ddf44c668101251e28a05d993a1546ba68a6dd8b383e07943171', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('44498bb21cb80a3e', 'offerer', NULL, 'perfect', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('37863e6935f87fad', 'placer', 'c780c58c83c7e6514a63fba04b7d289f2c8a40e44b8da154aee885519f361030', 'a bot', 'bot', 62993, 1);
INSERT INTO public.seats VALUES ('37863e6935f87fad', 'offerer', NULL, 'spoiler', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('076cac450dc2223d', 'placer', '5dedf3d5ae90eb588778518852e75c36f9817460cda2cdf0f03ac5d95d4bf77f', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('076cac450dc2223d', 'offerer', NULL, 'perfect', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('026fee2615acbb22', 'placer', '3fb628fde304f329112dbd1696ea25673734e91b09b8b8df9a2ed3651d272b34', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('026fee2615acbb22', 'offerer', NULL, 'perfect', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('fb26d63e1dd11962', 'placer', '388e041c3ddf6bd9beec114c443dcaa08b17fd821b83bfcf7dea09b04a379580', 'Anonymous', 'person', 60000, 1);
INSERT INTO public.seats VALUES ('fb26d63e1dd11962', 'offerer', NULL, 'four-thirds', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('6c5138f3fb55b6ef', 'placer', 'e95ab20381d457869b7cbb0a3d48a5987e246ca8c1b4693e1bf1ccfd3d51155d', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('6c5138f3fb55b6ef', 'offerer', NULL, 'three-sevenths', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('f1aa031dfe007c2f', 'placer', 'a176ff0e28ed86e196208b2d5311a153c809c1ce2f3ddb33a2a45668ca7d3cfe', 'Anonymous', 'person', 60000, 1);
INSERT INTO public.seats VALUES ('f1aa031dfe007c2f', 'offerer', NULL, 'perfect', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('8095d9ac3039c9db', 'placer', 'c46029835366548905041a044388e47b05f80e32bfd0ffdd0e551b0edb8ef6b3', 'Anonymous', 'person', 60000, 1);
INSERT INTO public.seats VALUES ('8095d9ac3039c9db', 'offerer', NULL, 'perfect', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('e72db19228f06834', 'placer', NULL, 'perfect', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('e72db19228f06834', 'offerer', 'de6dd56c19e0fcb34c60052efb5ecfdfc37b539347106adacbd32c4823470ef5', 'a bot', 'bot', 65976, 1);
INSERT INTO public.seats VALUES ('fe2f798115a37273', 'placer', NULL, 'perfect', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('fe2f798115a37273', 'offerer', '9db6b8c1e0bbd0a4d4b4ce1b1db85580056d14fdbfe01f89c3e330f84fffa952', 'a bot', 'bot', 60994, 1);
INSERT INTO public.seats VALUES ('21d1acaab7f55588', 'placer', '90c7218f33f627ca4953b90168e840424217c96f6ab36f5ea81f5274a8555b4e', 'seeded', 'bot', 62994, 1);
INSERT INTO public.seats VALUES ('21d1acaab7f55588', 'offerer', NULL, 'lookahead', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('dc8bce251b616163', 'placer', NULL, 'greedy', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('dc8bce251b616163', 'offerer', 'ddec104efe2cbb792d85be61a76cabae229d73acc6b7d2cea0b230ca0b226b9e', 'a bot', 'bot', 62992, 1);
INSERT INTO public.seats VALUES ('e17acc017ee271e2', 'placer', 'd0d5ace3e174b426e2df8acb00c3e22b4bb34d39e4bdd049db7a831a90ef2875', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('e17acc017ee271e2', 'offerer', NULL, 'sequence', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('35f007d0811792fe', 'placer', 'bf7807d1c588cb38b63311fd8e17e2b44a5ec86d27251fad9df94f92ffb16276', 'a bot', 'bot', 68973, 1);
INSERT INTO public.seats VALUES ('35f007d0811792fe', 'offerer', NULL, 'spoiler', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('aea121b947615e6b', 'placer', 'ea28dfc75e287aaa2517ad8df8555d63f5b2f86f4a5fed4dec775ed6b9adaa91', 'Anonymous', 'person', 60000, 1);
INSERT INTO public.seats VALUES ('aea121b947615e6b', 'offerer', NULL, 'four-thirds', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('94c31ff267afcb41', 'placer', '6f210da1baf7acc45089ae6a657ab2216379876b4df5641a600473b1dc7280a8', 'seeded', 'bot', 65973, 1);
INSERT INTO public.seats VALUES ('94c31ff267afcb41', 'offerer', NULL, 'lookahead', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('5004b3e1935cbaa8', 'placer', NULL, 'hybrid', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('5004b3e1935cbaa8', 'offerer', '7ed97a17fd69a05ad378412c2261b00244649bad7ccf788b7c269763a1852f93', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('c6c4393c237a82f7', 'placer', 'f38dad576c0db7e8d941e89b705d9400ec44b649622c0aed532942ac9cf4ff5b', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('c6c4393c237a82f7', 'offerer', NULL, 'sequence', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('7495a4aa1d32e2ee', 'placer', '1dd38775302b2a08123f84eb4e82704f120f0c090b3c37652748154d73520f21', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('7495a4aa1d32e2ee', 'offerer', 'b029a4db6a8e7601b66efb52d762d04b86a73ff361cacb82a68edb5f2a41b7ef', 'guest', 'bot', 65975, 1);
INSERT INTO public.seats VALUES ('b872f812686d7f04', 'placer', NULL, 'hybrid', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('b872f812686d7f04', 'offerer', 'f3ad049587cc3cf8ff7cc6bef17806c5d412e214939d29d8eeed320494ed55dd', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('eee4c83207958a29', 'placer', NULL, 'brubach', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('eee4c83207958a29', 'offerer', '0717f3dc6c8f740e5b0f0a93e79f6be9e5aef52d14d410a88fda19b72ef42742', 'a bot', 'bot', 62992, 1);
INSERT INTO public.seats VALUES ('752e7adc1ce367cb', 'placer', NULL, 'brubach', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('752e7adc1ce367cb', 'offerer', '501fbe4193622dcc5d3bff5c078dc13249eb88fce484002e02dadc06e9cd6ce9', 'a bot', 'bot', 65985, 1);
INSERT INTO public.seats VALUES ('61b50000f7968623', 'placer', '0719fb36d533a7c9cfa9e725265192f73a22bc983a920869843cc8bf1d075d43', 'Zoë', 'person', 60000, 0);
INSERT INTO public.seats VALUES ('61b50000f7968623', 'offerer', '784ec01ac6814a45fc96a03662b6afb9a258fa3f818277c95bb96d7384e13e52', 'guest', 'bot', 61991, 1);
INSERT INTO public.seats VALUES ('c3e9d07b90d2209f', 'placer', NULL, 'greedy', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('c3e9d07b90d2209f', 'offerer', '463b896ffcff0240a7d05a86007b93bac13d315785c2075909daffdd322dcca4', 'a bot', 'bot', 65986, 1);
INSERT INTO public.seats VALUES ('fc7a049b04799f4c', 'placer', NULL, 'hybrid', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('fc7a049b04799f4c', 'offerer', '07a04e661910489c57592219d2be90da11eae2b4911b4ea00ce7d979b9bbca15', 'long', 'bot', 89916, 1);
INSERT INTO public.seats VALUES ('eba34b7027dc17c3', 'placer', NULL, 'hybrid', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('eba34b7027dc17c3', 'offerer', NULL, 'three-sevenths', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('02cee0aa7434163a', 'placer', NULL, 'greedy', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('02cee0aa7434163a', 'offerer', NULL, 'three-sevenths', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('aec3c4e79a6affb2', 'placer', NULL, 'dynamic-brick', 'built-in', 0, 0);
INSERT INTO public.seats VALUES ('aec3c4e79a6affb2', 'offerer', NULL, 'three-sevenths', 'built-in', 0, 0);

SELECT pg_catalog.setval('public.socket_io_attachments_id_seq', 1, false);

ALTER TABLE ONLY public.bests
    ADD CONSTRAINT bests_pkey PRIMARY KEY (board, kind, name, is_guest);

ALTER TABLE ONLY public.claims
    ADD CONSTRAINT claims_pkey PRIMARY KEY (subject);

ALTER TABLE ONLY public.daily_seeds
    ADD CONSTRAINT daily_seeds_pkey PRIMARY KEY (day);

ALTER TABLE ONLY public.downtimes
    ADD CONSTRAINT downtimes_pkey PRIMARY KEY (since);

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (game_id, number);

ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.heartbeat
    ADD CONSTRAINT heartbeat_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.schema_versions
    ADD CONSTRAINT schema_versions_pkey PRIMARY KEY (version);

ALTER TABLE ONLY public.score_counts
    ADD CONSTRAINT score_counts_pkey PRIMARY KEY (board, score);

ALTER TABLE ONLY public.seats
    ADD CONSTRAINT seats_pkey PRIMARY KEY (game_id, seat);

ALTER TABLE ONLY public.socket_io_attachments
    ADD CONSTRAINT socket_io_attachments_id_key UNIQUE (id);

CREATE INDEX bests_in_order ON public.bests USING btree (board, merit DESC, ended_at);

CREATE INDEX ended_games ON public.games USING btree (updated_at) WHERE (outcome IS NOT NULL);

CREATE INDEX open_games ON public.games USING btree (updated_at) WHERE (outcome IS NULL);

CREATE INDEX open_games_by_client ON public.games USING btree (client) WHERE (outcome IS NULL);

CREATE INDEX unranked_games ON public.games USING btree (updated_at) WHERE ((outcome IS NOT NULL) AND (score IS NULL));

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_game_id_fkey FOREIGN KEY (game_id) REFERENCES public.games(id);

ALTER TABLE ONLY public.seats
    ADD CONSTRAINT seats_game_id_fkey FOREIGN KEY (game_id) REFERENCES public.games(id);

